package org.baoku.ledger;

import java.util.List;
import org.baoku.model.Finding;

/**
 * What validation made of a version.
 *
 * @param openColumns the columns whose values were public
 */
public record Report(List<Finding> findings, List<String> openColumns) {
    static final Report NONE = new Report(List.of(), List.of());

    public boolean holds() {
        return findings.stream().anyMatch(Finding::holds);
    }

    public boolean warns() {
        return findings.stream().anyMatch(finding -> !finding.holds());
    }
}
