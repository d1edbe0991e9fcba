package org.baoku.profile;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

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

    /** Where the value that closes is a word for no, so is any other. */
    record ClosedIf(String column, String value) implements Access {
        private static final Pattern NO = Pattern.compile("(?i)no?|f(alse)?|0|closed|private|[否無不未非].{0,3}|[×✕✗]");

        @Override
        public boolean isOpen(Function<String, List<String>> values) {
            return values.apply(column).stream()
                    .noneMatch(given -> given.equals(value) || (isNo(value) && isNo(given)));
        }

        private static boolean isNo(String word) {
            return NO.matcher(Normalizer.normalize(word, Normalizer.Form.NFKC)).matches();
        }
    }
}
