package org.baoku.web.admin.scantext;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baoku.catalogue.Listed;
import org.baoku.catalogue.StoredPage;
import org.baoku.catalogue.TextCorrection;
import org.baoku.model.Internal;

/**
 * What the page for correcting a text shows.
 *
 * @param shown empty if the scan has left the record while its text was being typed
 * @param correction what the form holds
 * @param problem empty text if there is none
 */
@Internal
public record TextForm(
        Listed record,
        List<StoredPage> pages,
        Optional<StoredPage> shown,
        TextCorrection correction,
        State state,
        String problem) {
    public enum State {
        OPEN,
        /** Someone else's text is shown too, and saving again replaces it. */
        STALE,
        WAITING
    }

    /** The box of each stored line, or a dash, with spaces between them. */
    public String boxes() {
        return shown.flatMap(StoredPage::text).stream()
                .flatMap(text -> text.lines().stream())
                .map(line -> line.box() == null ? "-" : line.box().xywh())
                .collect(Collectors.joining(" "));
    }

    public String title() {
        return record.title().isEmpty() ? correction.key().id() : record.title();
    }
}
