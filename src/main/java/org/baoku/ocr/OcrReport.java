package org.baoku.ocr;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/**
 * How far a job is, in pages. A page that several records share counts once.
 *
 * @param read with the blank ones
 * @param resumed those of them that an earlier job had read, but not saved
 * @param failed with those whose language is not installed
 * @param changes the numbers of the changes that saved the texts
 */
@Internal
public record OcrReport(int total, int read, int blank, int resumed, int failed, List<Long> changes) {
    public int done() {
        return read + failed;
    }

    public Bilingual describe() {
        return total == 0
                ? Texts.both("ocr.nothingToRead")
                : Texts.both("ocr.summary", read, blank, failed, resumed, total - done());
    }
}
