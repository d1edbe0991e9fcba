package org.baoku.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What validation made of a version.
 *
 * @param openColumns the columns whose values were public
 * @param openFrom the day until which it stays closed, as ISO 8601 writes it, if it has one
 */
public record Report(
        List<Finding> findings,
        List<String> openColumns,

        @Internal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        String openFrom) {
    /** The code of a finding that a record lacks a field of the union catalogue, which keeps it out of DAC alone. */
    @Internal
    public static final String LACKS_FOR_CATALOG = "LacksForCatalog";

    static final Report NONE = new Report(List.of(), List.of());

    public Report(List<Finding> findings, List<String> openColumns) {
        this(findings, openColumns, null);
    }

    /** The day of {@link #openFrom}, past or to come. */
    @Internal
    public Optional<LocalDate> openingDay() {
        return Optional.ofNullable(openFrom).map(LocalDate::parse);
    }

    public boolean holds() {
        return findings.stream().anyMatch(Finding::holds);
    }

    /** Whether it has a warning, other than of a field that one format needs. */
    public boolean warns() {
        return findings.stream()
                .anyMatch(finding -> !finding.holds() && !finding.code().equals(LACKS_FOR_CATALOG));
    }

    boolean lacksForCatalog() {
        return findings.stream().anyMatch(finding -> finding.code().equals(LACKS_FOR_CATALOG));
    }

    /** The IRIs of the fields that keep the record out of a format. */
    List<String> lacksFor(String format) {
        return findings.stream()
                .filter(finding -> format.equals("dac") && finding.code().equals(LACKS_FOR_CATALOG))
                .map(finding -> Objects.toString(finding.place().field(), ""))
                .distinct()
                .toList();
    }
}
