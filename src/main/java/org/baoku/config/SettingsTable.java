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
import org.baoku.model.Texts;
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
                throw refuse(key, "config.unknown", Spelling.suggestion(key, known));
            }
        }
    }

    Optional<String> text(String key) {
        return value(key, String.class, "config.text").map(Text::clean);
    }

    Optional<String> text(String key, Predicate<String> valid, String rule, Object... arguments) {
        var text = text(key);
        if (text.isPresent() && !valid.test(text.get())) {
            throw refuse(key, rule, arguments);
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
                throw refuse(key, "config.texts");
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
            default -> throw refuse(key, "config.columns");
        };
    }

    boolean isOn(String key) {
        return value(key, Boolean.class, "suggest.trueOrFalse").orElse(false);
    }

    int number(String key, int otherwise) {
        String rule = "config.number";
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
        return text(
                        key,
                        names::contains,
                        "config.choice",
                        Texts.joined(
                                "common.or",
                                names.stream()
                                        .map(name -> Texts.both("common.quoted", name))
                                        .toList()))
                .map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
    }

    SettingsTable table(String key) {
        return new SettingsTable(
                file, value(key, TomlTable.class, "config.table").orElseGet(() -> Toml.parse("")));
    }

    /** The rule is the key of a text. */
    Refusal refuse(String key, String rule, Object... arguments) {
        var position = toml.inputPositionOf(List.of(key));
        var bad = new BadSetting(key, Texts.both(rule, arguments));
        Object place = position == null ? file : Texts.both("config.line", file, position.line());
        return Refusal.because(bad, "config.bad", place, key, bad.rule());
    }

    private <T> Optional<T> value(String key, Class<T> type, String rule) {
        Object value = toml.get(List.of(key));
        if (value != null && !type.isInstance(value)) {
            throw refuse(key, rule);
        }
        return Optional.ofNullable(type.cast(value));
    }
}
