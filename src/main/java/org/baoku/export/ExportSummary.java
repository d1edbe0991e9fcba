package org.baoku.export;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/**
 * What an export wrote.
 *
 * @param withdrawn how many records are in its list of withdrawals
 * @param leftOut what is not in it and why, a sentence each
 * @param problems what the union catalogue would reject it for
 * @param notes those sentences in both languages, and more
 */
public record ExportSummary(
        long records,
        long thumbnails,
        long withdrawn,
        List<String> leftOut,
        List<String> problems,
        @Internal Notes notes) {
    /** The incomplete ones say, for each collection with records left out of DAC or EDM, what they lack and how to supply it. */
    @Internal
    public record Notes(List<Bilingual> leftOut, List<Bilingual> problems, List<Bilingual> incomplete) {}

    public ExportSummary(long records, long thumbnails, long withdrawn, List<String> leftOut, List<String> problems) {
        this(
                records,
                thumbnails,
                withdrawn,
                leftOut,
                problems,
                new Notes(asBoth(leftOut), asBoth(problems), List.of()));
    }

    ExportSummary(long records, long thumbnails, long withdrawn, Notes notes) {
        this(records, thumbnails, withdrawn, english(notes.leftOut), english(notes.problems), notes);
    }

    @Internal
    public List<String> incomplete() {
        return english(notes.incomplete);
    }

    private static List<String> english(List<Bilingual> texts) {
        return texts.stream().map(Bilingual::en).toList();
    }

    private static List<Bilingual> asBoth(List<String> texts) {
        return texts.stream().map(text -> new Bilingual(text, text)).toList();
    }
}
