package org.baoku.source.rows;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/**
 * A sheet, a list or a repeated element that may hold a file's records.
 *
 * @param cells how many cells of its rows hold something
 */
@Internal
public record Candidate(String name, List<String> headings, long rows, long cells) {
    /** How many times weightier than all the others the main one is. */
    private static final double LEAD = 3;

    private static final Pattern ASIDE = Pattern.compile(
            "(?i)(?:.*[\\W_])?(?:read ?me|instructions?|notes?|codes?|lookups?|legend|fields|columns|facets|links|errors)"
                    + "|.*(?:說明|说明|封面|代碼|代码|對照|对照|選單|選項|範例|統計|统计)表?");

    public int known(Predicate<String> known) {
        return (int) headings.stream().distinct().filter(known).count();
    }

    /** Those with the most headings that the collection expects: all of them, if it expects none. */
    public static List<Candidate> mostExpected(List<Candidate> all, Predicate<String> known) {
        int most = all.stream().mapToInt(each -> each.known(known)).max().orElse(0);
        return all.stream().filter(each -> each.known(known) == most).toList();
    }

    /**
     * The one that is plainly the main one, of one or more.
     *
     * @param kind what they are, in the plural
     * @throws Refusal with {@link Choices}, if none is
     */
    public static Candidate main(List<Candidate> all, String source, Bilingual kind, String option) {
        var filled = all.stream().filter(each -> each.rows > 0).toList();
        var likely = filled.stream()
                .filter(each -> !ASIDE.matcher(each.name).matches())
                .toList();
        var inOrder = likely.isEmpty() ? filled : likely;
        if (inOrder.size() < 2) {
            return inOrder.isEmpty() ? all.getFirst() : inOrder.getFirst();
        }
        var ranked = inOrder.stream()
                .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
                .toList();
        Candidate best = ranked.getFirst();
        Candidate second = ranked.get(1);
        // People put the main one first, so there any lead will do, except over another part of the same table.
        boolean first = best.equals(inOrder.getFirst()) && !best.headings.equals(second.headings);
        if (best.weight() > second.weight() * (first ? 1 : LEAD)) {
            return best;
        }
        var described = ranked.stream()
                .map(each -> "\"%s\" (%s)".formatted(each.name, Text.cut(String.join(", ", each.headings), 40)))
                .toList();
        throw Choices.refusal(
                Texts.both("source.whichOne", source, ranked.size(), kind, TableNames.listed(described), option),
                option,
                ranked.stream().map(Candidate::name).toList());
    }

    /** Width counts twice, since a list of codes is long but narrow. */
    private double weight() {
        return (double) cells * cells / rows;
    }
}
