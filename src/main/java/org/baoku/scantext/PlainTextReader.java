package org.baoku.scantext;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.baoku.model.Internal;
import org.baoku.model.PageText.Line;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;

/** Reads a plain text file, in whichever encoding it plainly has. Form feeds part its pages. */
@Internal
public final class PlainTextReader {
    private PlainTextReader() {}

    /** The lines of each page. Where a form feed ends the file, the last page is blank. */
    static List<List<Line>> read(SourceFile file) {
        return Arrays.stream(Spacing.closed(text(file)).split("\f", -1))
                .map(Retyping::linesOf)
                .toList();
    }

    /** All of a file. It refuses one that is no text, or whose encoding cannot be told. */
    public static String text(SourceFile file) {
        String text = decoded(file);
        if (text.indexOf('\0') >= 0 || text.startsWith("{\\rtf")) {
            throw Refusal.of("scantext.notPlainText", file.name());
        }
        return text;
    }

    private static String decoded(SourceFile file) {
        try (var in = TextFile.of(file, null).open()) {
            return IOUtils.toString(in);
        } catch (Refusal unclear) {
            throw Refusal.because(unclear, "scantext.unclearEncoding", file.name());
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }
}
