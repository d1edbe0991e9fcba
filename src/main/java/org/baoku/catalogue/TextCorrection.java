package org.baoku.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.baoku.archive.Archive;
import org.baoku.ingest.Observer;
import org.baoku.ingest.TextChange;
import org.baoku.ledger.TextSource;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.scantext.Retyping;

/**
 * The whole text of one page, as someone has corrected or typed it. It is plain values, so it can be kept until staff
 * accept it. No other change to the record makes it stale: only another text on its page, or another scan.
 *
 * @param page the number of a page within the file that has this checksum
 * @param basedOn the {@link #mark} of the text that it was made from
 * @param typed a line to a printed line. Empty text leaves the page blank, whatever OCR would read there.
 */
@Internal
public record TextCorrection(RecordKey key, String sha256, int page, String basedOn, String typed) {
    static final int MOST_LINES = 10_000;

    /** One made from a page as it is. */
    public static TextCorrection of(StoredPage page, String typed) {
        return new TextCorrection(
                page.key(), page.file().sha256(), page.picture().number(), mark(page.plain()), typed);
    }

    /** Tells one {@link PageText#plain} text from another. A page without a text has that of empty text. */
    public static String mark(String plain) {
        return Digest.of(plain);
    }

    /** Its page as that is now, if the record still has it. */
    public Optional<StoredPage> find(Archive archive) {
        return StoredPage.of(archive, key).stream()
                .filter(each ->
                        each.file().sha256().equals(sha256) && each.picture().number() == page)
                .findFirst();
    }

    public boolean isStaleOn(StoredPage now) {
        return !mark(now.plain()).equals(basedOn);
    }

    /**
     * Saves it as one change, and gives that change's number; or none, if the page has this very text.
     *
     * @throws Refusal if it is too long or stale, or its page is gone
     */
    public OptionalLong save(Archive archive, String author, Observer observer) {
        List<Line> lines = Retyping.linesOf(typed);
        String plain = new PageText(page, PageText.Origin.STAFF, lines).plain();
        if (plain.length() > PageText.MOST_CHARACTERS || lines.size() > MOST_LINES) {
            throw Refusal.of("scantext.typedTooLong", PageText.MOST_CHARACTERS, MOST_LINES);
        }
        if (find(archive).filter(now -> now.plain().equals(plain)).isPresent()) {
            return OptionalLong.empty();
        }
        List<Line> old = requireCurrent(archive).text().map(PageText::lines).orElse(List.of());
        var text = new PageText(page, PageText.Origin.STAFF, Retyping.placed(lines, old));
        return new TextChange(archive, TextSource.CORRECTION.note(key.toString(), author), observer)
                .rewrite(
                        Map.of(key, file -> file.sha256().equals(sha256) ? file.with(text) : file),
                        () -> requireCurrent(archive))
                .change();
    }

    private StoredPage requireCurrent(Archive archive) {
        StoredPage now = find(archive).orElseThrow(() -> Refusal.of("scantext.pageIsGone", key));
        if (isStaleOn(now)) {
            throw Refusal.of("scantext.stale");
        }
        return now;
    }
}
