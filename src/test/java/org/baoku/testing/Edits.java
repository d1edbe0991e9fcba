package org.baoku.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.ingest.Edit;
import org.baoku.model.Cell;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.Submission;

/** Edits as the back office makes them. */
public final class Edits {
    private Edits() {}

    /** Gives a record of the collection {@code news} a new headline, as a change of its own. */
    public static void retitle(Archive archive, String id, String title) {
        var key = new RecordKey("news", id);
        long latest = archive.ledger().holdings().state(key).latest();
        List<Cell> cells = archive.ledger().history().version(latest).submission().rows().getFirst().cells().stream()
                .map(cell -> cell.heading().equals("hotline") ? new Cell("hotline", title) : cell)
                .toList();
        var edit = new Edit(key, new Submission(List.of(new Row(1, cells)), List.of(), null), null, latest);
        assertThat(edit.save(archive, "tester")).isInstanceOf(Edit.Result.Saved.class);
    }
}
