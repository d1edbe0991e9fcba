package org.baoku.catalogue;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.ledger.StaffStatus;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.search.Folding;
import org.jspecify.annotations.Nullable;

/**
 * Which records staff are looking for: those that meet every condition.
 *
 * @param status null for any
 */
@Internal
public record Criteria(
        List<Collection> collections, @Nullable StaffStatus status, List<Condition> conditions) {
    public enum Match {
        CONTAINS,
        IS,
        EMPTY,
        FILLED;

        public boolean takesText() {
            return this == CONTAINS || this == IS;
        }
    }

    /**
     * What one of a field's values must be like. Case, width, accents and Chinese variants are set aside.
     *
     * @param field its name or its label; or empty text, for the id and every cell
     */
    public record Condition(String field, Match match, String text) {}

    /** Refuses a condition that could only be misread. */
    public Criteria {
        for (Condition condition : conditions) {
            if (!condition.field.isEmpty()) {
                FieldNames.require(collections, condition.field);
            } else if (!condition.match.takesText()) {
                throw Refusal.of("bulk.chooseFieldToTest");
            }
            if (condition.match.takesText() && Folding.of(condition.text).isBlank()) {
                throw Refusal.of("bulk.typeWhatToFind");
            }
        }
    }
}
