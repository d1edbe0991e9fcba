package org.baoku.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Text;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One table of the settings file, whose every complaint names its line. */
record SettingsTable(String file, TomlTable toml) {
    List<String> keys() {
        return List.copyOf(toml.keySet());
    }

    void allowOnly(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw refuse(key, "is not a setting here." + Spelling.suggest(key, known));
            }
        }
    }

    Optional<String> text(String key) {
        return value(key, String.class, "must be text in quotes.").map(Text::clean);
    }

    Optional<String> text(String key, Predicate<String> valid, String rule) {
        var text = text(key);
        if (text.isPresent() && !valid.test(text.get())) {
            throw refuse(key, rule);
        }
        return text;
    }

    /** A list of texts, or one text. */
    List<String> texts(String key) {
        if (!(toml.get(List.of(key)) instanceof TomlArray array)) {
            return text(key).stream().toList();
        }
        var texts = new ArrayList<String>();
        for (Object item : array.toList()) {
            if (!(item instanceof String text)) {
                throw refuse(key, "must be a list of texts in quotes.");
            }
            texts.add(Text.clean(text));
        }
        return texts;
    }

    Columns columns(String key) {
        return switch (toml.get(List.of(key))) {
            case null -> Columns.NONE;
            case Boolean all -> new Columns(all, List.of());
            case TomlArray list -> new Columns(false, texts(key));
            default -> throw refuse(key, "must be true, false, or a list of columns such as [\"NAME\"].");
        };
    }

    int number(String key, int otherwise) {
        String rule = "must be a whole number from 1 up, without quotes.";
        long number = value(key, Long.class, rule).orElse((long) otherwise);
        if (number < 1 || number >= Integer.MAX_VALUE) {
            throw refuse(key, rule);
        }
        return (int) number;
    }

    <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return text(key, names::contains, "must be \"" + String.join("\" or \"", names) + "\".")
                .map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
    }

    SettingsTable table(String key) {
        return new SettingsTable(
                file,
                value(key, TomlTable.class, "must be a table, under a heading in square brackets.")
                        .orElseGet(() -> Toml.parse("")));
    }

    Refusal refuse(String key, String problem) {
        var position = toml.inputPositionOf(List.of(key));
        String line = position == null ? "" : " line " + position.line();
        return new Refusal("%s%s: \"%s\" %s".formatted(file, line, key, problem));
    }

    private <T> Optional<T> value(String key, Class<T> type, String rule) {
        Object value = toml.get(List.of(key));
        if (value != null && !type.isInstance(value)) {
            throw refuse(key, rule);
        }
        return Optional.ofNullable(type.cast(value));
    }
}
