package org.baoku.catalogue;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;

/**
 * What to do to many records.
 *
 * @param field its name or label; empty text for every field, where the verb allows that
 * @param old the text to replace; or the values to rename, one a line
 * @param text what goes in
 */
@Internal
public record BulkAction(Verb verb, String field, String old, String text) {
    public enum Verb {
        SET,
        ADD,
        CLEAR,
        /** Exactly this text, wherever it stands within a value. */
        REPLACE,
        /** Whole values only, so several subjects or names can become one. */
        RENAME,
        WITHDRAW;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean needsField() {
            return this == SET || this == ADD || this == CLEAR;
        }

        public boolean takesOld() {
            return this == REPLACE || this == RENAME;
        }

        public boolean takesText() {
            return this != CLEAR && this != WITHDRAW;
        }
    }

    /** Drops what the verb does not use, and refuses what it lacks. Spaces count in a replacement alone. */
    public BulkAction {
        field = verb == Verb.WITHDRAW ? "" : field;
        old = verb.takesOld() ? cleaned(verb, old) : "";
        text = verb.takesText() ? cleaned(verb, text) : "";
        if (verb.needsField() && field.isEmpty()) {
            throw Refusal.of("bulk.chooseFieldToChange");
        }
        if (verb.takesOld() && old.isEmpty()) {
            throw Refusal.of("bulk.typeOld");
        }
        if (verb.takesText()
                && verb != Verb.REPLACE
                && ColumnBinding.valueOf(text).isEmpty()) {
            throw Refusal.of("bulk.typeNew");
        }
    }

    private static String cleaned(Verb verb, String typed) {
        return verb == Verb.REPLACE
                ? Normalizer.normalize(Text.xmlSafe(typed).replace("\r\n", "\n"), Normalizer.Form.NFC)
                : Text.clean(typed);
    }

    /** What becomes of a field's values. */
    List<String> apply(List<String> values) {
        return switch (verb) {
            case SET -> List.of(text);
            case ADD -> Stream.concat(values.stream(), Stream.of(text)).toList();
            case CLEAR -> List.of();
            case REPLACE ->
                values.stream().map(value -> value.replace(old, text)).toList();
            case RENAME -> {
                List<String> names = old.lines().map(Text::trim).toList();
                yield values.stream()
                        .map(value -> names.contains(value) ? text : value)
                        .toList();
            }
            case WITHDRAW -> values;
        };
    }
}
