package org.baoku.profile;

import java.util.List;
import java.util.function.Function;

/** Who may see a column's values. */
public sealed interface Access {
    /**
     * Whether the public may. Where a record's rows disagree, the one that closes wins.
     *
     * @param values gives every value that the record has in a column
     */
    boolean isOpen(Function<String, List<String>> values);

    record Public() implements Access {
        @Override
        public boolean isOpen(Function<String, List<String>> values) {
            return true;
        }
    }

    record StaffOnly() implements Access {
        @Override
        public boolean isOpen(Function<String, List<String>> values) {
            return false;
        }
    }

    record OpenIf(String column, String value) implements Access {
        @Override
        public boolean isOpen(Function<String, List<String>> values) {
            List<String> given = values.apply(column);
            return !given.isEmpty() && given.stream().allMatch(value::equals);
        }
    }

    record ClosedIf(String column, String value) implements Access {
        @Override
        public boolean isOpen(Function<String, List<String>> values) {
            return !values.apply(column).contains(value);
        }
    }
}
