package org.baoku.roles;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.cell.CellReader;
import org.baoku.profile.cell.CellReader.Reads;
import org.baoku.survey.ColumnSurvey;
import org.baoku.survey.Markup;

/** All that is known of one column: what its heading says, and what its values look like once markup is read. */
@Internal
public final class Evidence {
    /** A heading that says a role this strongly is that role's plain name. */
    static final double PLAIN = 0.95;

    /** A heading that says a role this strongly ends in one of its usual names. */
    static final double CLEAR = 0.7;

    /** The mean width from which values are passages, not names. A Chinese character is two wide. */
    private static final int PASSAGE = 120;

    /** No shape needs more of a value than this to show. */
    private static final int LOOKED_AT = 1000;

    private static final int TRIED_AS_DATES = 60;
    private static final int LONGEST_DATE = 32;
    private static final Pattern MAY_BE_DATE = Pattern.compile("\\d\\d|[年期代紀]");

    private final ColumnSurvey survey;
    private final boolean first;
    private final double fill;
    private final Map<String, Double> senses;
    private final List<String> values;
    private final double width;
    private final double dated;
    private final double worded;
    private final Map<Shape, Double> shares = new EnumMap<>(Shape.class);

    Evidence(ColumnSurvey survey, boolean first, long rows, DateReader dates) {
        this.survey = survey;
        this.first = first;
        this.fill = rows == 0 ? 0 : (double) survey.rowsFilled() / rows;
        this.senses = HeadingWords.senses(survey.heading());
        var reader = new CellReader(List.of(), List.of(), markup(), null);
        this.values = survey.sample().stream()
                .flatMap(cell -> reader.values(cell).stream())
                .map(value -> Text.cut(value, LOOKED_AT))
                .toList();
        this.width = values.stream().mapToInt(Text::width).average().orElse(0);
        this.dated = measureDated(dates);
        this.worded = measureWorded();
    }

    public String heading() {
        return survey.heading();
    }

    /** Its heading as readers should see it. */
    public String label() {
        return HeadingWords.withoutPrefix(heading());
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Whether its cells mean just what they say: none has markup, or a word for nothing. */
    public boolean isPlainText() {
        return markup().isEmpty() && survey.placeholders().isEmpty();
    }

    public boolean isPassages() {
        return width() >= PASSAGE;
    }

    public boolean isAddresses() {
        return !isEmpty() && survey.share(Markup.LINK) + share(Shape.URL) >= 0.95;
    }

    /** Whether it is the table's first column. */
    boolean isFirst() {
        return first;
    }

    ColumnSurvey survey() {
        return survey;
    }

    /** A sample of them. */
    List<String> values() {
        return values;
    }

    /** How its cells must be read for what they mean. */
    Set<Reads> markup() {
        Set<Reads> reads = EnumSet.noneOf(Reads.class);
        Map.of(
                        Markup.LITERAL,
                        Reads.LISTS,
                        Markup.LINK,
                        Reads.LINKS,
                        Markup.HTML,
                        Reads.HTML,
                        Markup.ESCAPES,
                        Reads.ESCAPES)
                .forEach((markup, read) -> {
                    if (survey.share(markup) > 0) {
                        reads.add(read);
                    }
                });
        return reads;
    }

    /** The share of rows that fill it. */
    double fill() {
        return fill;
    }

    double variety() {
        return survey.variety();
    }

    /** How strongly its heading says a role. One that says more strongly that it is something else does not. */
    double says(Role role) {
        double said = says(role.word());
        return role != Role.FIELD && says(Role.FIELD.word()) > said ? 0 : said;
    }

    double says(String sense) {
        return senses.getOrDefault(sense, 0.0);
    }

    /** Whether its heading clearly says something other than a role. */
    boolean saysOtherThan(Role role) {
        return senses.entrySet().stream()
                .anyMatch(sense -> sense.getValue() >= CLEAR && sense.getValue() > says(role.word()));
    }

    double share(Shape shape) {
        return shares.computeIfAbsent(shape, any -> share(shape::isIn));
    }

    double share(Predicate<String> test) {
        return isEmpty() ? 0 : (double) values.stream().filter(test).count() / values.size();
    }

    /** The share of its values that read as dates. */
    double dated() {
        return dated;
    }

    /** Unless the heading says so, a short number is no year. Reading a date is slow, so few values are tried. */
    private double measureDated(DateReader dates) {
        boolean expected = says(Role.DATE) > 0;
        List<String> tried = values.subList(0, Math.min(values.size(), TRIED_AS_DATES));
        long read = tried.stream()
                .filter(value -> value.length() <= LONGEST_DATE
                        && (expected || MAY_BE_DATE.matcher(value).find()))
                .filter(value ->
                        expected || !Shape.NUMBER.isIn(value) || value.matches("(1[5-9]|20)\\d\\d([01]\\d[0-3]\\d)?"))
                .filter(value -> switch (dates.read(value)) {
                    case DateReading.Dated date -> expected || !date.assumedMinguo() || value.length() >= 7;
                    case DateReading.Ambiguous() -> true;
                    default -> false;
                })
                .count();
        return (double) read / Math.max(1, tried.size());
    }

    /** The share of its values that are words, and no number, code, address, file's name or date. */
    double worded() {
        return worded;
    }

    private double measureWorded() {
        double other = share(value -> Shape.NUMBER.isIn(value)
                || Shape.URL.isIn(value)
                || Shape.FILE_NAME.isIn(value)
                || (Shape.CODE.isIn(value)
                        && value.codePoints().filter(Character::isIdeographic).count() < 3)
                || value.codePoints().noneMatch(Character::isLetter));
        return isEmpty() ? 0 : Math.max(0, 1 - Math.max(other, dated()));
    }

    double width() {
        return width;
    }
}
