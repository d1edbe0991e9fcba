package org.baoku.lift;

import static org.baoku.lift.RowMerger.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Bilingual;
import org.baoku.model.DateSpan;
import org.baoku.model.Finding;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.profile.OpenFrom;
import org.baoku.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Checks the columns that hold dates, addresses and files' names. */
final class CellChecks {
    /** No record is dated 9999-12-31, but people write that for "never". */
    private static final Pattern FAR_OFF = Pattern.compile("[2-9]\\d{3}([-/]\\d\\d){2}");

    private final List<Finding> findings = new ArrayList<>();
    private final Fields fields;
    private final DateReader dates;
    private final boolean gentle;
    private final Map<String, String> parts = new HashMap<>();
    private boolean assumedMinguo;
    private @Nullable LocalDate openFrom;

    CellChecks(Profile profile, Fields fields, DateReader dates, FileChecks files) {
        this.fields = fields;
        this.dates = dates;
        this.gentle = profile.gentle();
        for (Column column : profile.columns()) {
            for (Value value : fields.values(column.name())) {
                if (OpenFrom.is(column)) {
                    readOpenFrom(column, value);
                    continue;
                }
                switch (column.kind()) {
                    case Column.Kind.Date date -> checkDate(column, date, value);
                    case Column.Kind.Url() -> checkUrl(column, value);
                    case Column.Kind.File() ->
                        findings.addAll(
                                files.check(column, value, !fields.closed().contains(column.name())));
                    default -> {}
                }
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }

    boolean assumedMinguo() {
        return assumedMinguo;
    }

    @Nullable
    LocalDate openFrom() {
        return openFrom;
    }

    /** A looser date opens on its first day. One without a first day holds the record, however gentle its profile. */
    private void readOpenFrom(Column column, Value value) {
        Optional<DateSpan> span = FAR_OFF.matcher(value.text()).matches()
                ? DateSpan.parse(value.text().replace('/', '-'))
                : Optional.empty();
        if (dates.read(value.text()) instanceof DateReading.Dated dated) {
            span = Optional.of(dated.span());
            assumedMinguo |= dated.assumedMinguo();
        }
        if (span.isPresent() && span.get().hasYear() && !span.get().first().equals(LocalDate.MIN)) {
            LocalDate day = span.get().first();
            openFrom = openFrom == null || day.isAfter(openFrom) ? day : openFrom;
        } else {
            findings.add(Problem.NO_OPENING_DAY.in(column, List.of(value.row()), value.text(), quote(value.text())));
        }
    }

    private void checkDate(Column column, Column.Kind.Date kind, Value value) {
        String text = MappingFunctions.dateText(value.text(), part(kind.monthColumn()), part(kind.dayColumn()));
        var rows = List.of(value.row());
        switch (dates.read(text)) {
            case DateReading.Dated dated -> assumedMinguo |= dated.assumedMinguo();
            case DateReading.Impossible(var cause) ->
                addBadDate(Problem.IMPOSSIBLE_DATE.in(column, rows, text, quote(text), cause));
            case DateReading.Ambiguous() -> addBadDate(Problem.AMBIGUOUS_DATE.in(column, rows, text, quote(text)));
            case DateReading.NotADate() -> findings.add(Problem.NOT_A_DATE.in(column, rows, text, quote(text)));
        }
    }

    private void addBadDate(Finding finding) {
        Bilingual kept = Texts.both("finding.keptAsText", finding.message());
        findings.add(
                gentle ? new Finding(Finding.Severity.WARNING, finding.code(), finding.place(), kept, false) : finding);
    }

    private String part(@Nullable String column) {
        return column == null
                ? ""
                : parts.computeIfAbsent(
                        column, name -> fields.texts(name).stream().findFirst().orElse(""));
    }

    private void checkUrl(Column column, Value value) {
        if (Addresses.asIri(column, value.text()).isEmpty()) {
            Problem problem = Addresses.takesIds(column) ? Problem.NOT_A_LINK : Problem.NOT_A_URL;
            findings.add(problem.in(column, List.of(value.row()), value.text(), quote(value.text())));
        }
    }
}
