package org.baoku.roles;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.date.DateReader;
import org.baoku.model.Calendar;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.survey.ColumnSurvey;
import org.baoku.survey.TableSurvey;

/** The evidence on each of a table's columns, in the table's order. */
@Internal
public final class Columns {
    private final Map<String, Evidence> byHeading = new LinkedHashMap<>();
    private final TableSurvey survey;
    private final DateReader dates;

    public Columns(TableSurvey survey, List<String> headings, Calendar calendar) {
        this.survey = survey;
        this.dates = new DateReader(calendar, null);
        survey.columns(headings).forEach(column -> byHeading.put(column.heading(), evidence(column)));
    }

    /** A table with next to no Chinese in it does not count its years from 1912. */
    public static Calendar likelyCalendar(TableSurvey survey, List<String> headings) {
        boolean chinese = survey.columns(headings).stream()
                .anyMatch(column -> hasHan(column.heading())
                        || column.sample().stream().filter(Columns::hasHan).count() * 5
                                > column.sample().size());
        return chinese ? Calendar.MINGUO : Calendar.GREGORIAN;
    }

    private static boolean hasHan(String text) {
        return text.codePoints().anyMatch(Character::isIdeographic);
    }

    public List<Evidence> all() {
        return List.copyOf(byHeading.values());
    }

    public List<String> headings() {
        return List.copyOf(byHeading.keySet());
    }

    /** The column under a heading. If the table lacks that, it is one with no values. */
    public Evidence get(String heading) {
        Evidence known = byHeading.get(heading);
        return known != null ? known : evidence(new TableSurvey().column(heading));
    }

    /** The table's own spelling of a heading that someone typed. */
    public Optional<String> spelling(String typed) {
        return byHeading.containsKey(typed)
                ? Optional.of(typed)
                : headings().stream()
                        .filter(heading -> Text.headingKey(heading).equals(Text.headingKey(typed)))
                        .findFirst();
    }

    private Evidence evidence(ColumnSurvey column) {
        return new Evidence(column, byHeading.isEmpty(), survey.rows(), dates);
    }
}
