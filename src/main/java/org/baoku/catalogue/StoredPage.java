package org.baoku.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.ledger.RecordState;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Texts;

/**
 * One page of a record's scans, as staff see it.
 *
 * @param version the record's newest
 * @param number from 1, over all its files, closed ones too
 */
@Internal
public record StoredPage(RecordKey key, long version, int number, StoredFile file, FileContents.Page picture) {
    /** A record's pages in order. It refuses a record that is unknown or withdrawn. */
    public static List<StoredPage> of(Archive archive, RecordKey key) {
        RecordState state = archive.ledger().holdings().state(key);
        if (!state.isLive()) {
            throw state.latest() == 0 ? archive.noSuchRecord(key) : Refusal.of("scantext.withdrawn", key);
        }
        var pages = new ArrayList<StoredPage>();
        for (StoredFile file :
                archive.ledger().history().version(state.latest()).submission().files()) {
            for (FileContents.Page picture : file.contents().pages()) {
                pages.add(new StoredPage(key, state.latest(), pages.size() + 1, file, picture));
            }
        }
        return pages;
    }

    public Optional<PageText> text() {
        return file.text(picture.number());
    }

    /** Its lines, or empty text. */
    public String plain() {
        return text().map(PageText::plain).orElse("");
    }

    /** Its file's name, and its number there if the file has more pages. */
    public Bilingual label() {
        return file.contents().pages().size() == 1
                ? Bilingual.same(file.name())
                : Texts.both("scantext.pageOfFile", file.name(), picture.number());
    }

    /** Where its text came from, or that it has none. */
    public Bilingual origin() {
        return Texts.both(
                "scantext.origin",
                text().map(text -> text.origin().name().toLowerCase(Locale.ROOT))
                        .orElse("none"));
    }
}
