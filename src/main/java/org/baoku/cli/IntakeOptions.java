package org.baoku.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.baoku.config.Intake;
import org.baoku.model.DateOrder;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.plan.Wishes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code ingest} that are saved in {@code baoku.toml}. */
final class IntakeOptions {
    @Option(names = "--profile", paramLabel = "P")
    private @Nullable String profile;

    @Option(names = "--column", paramLabel = "NAME=HEADING")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--default", paramLabel = "NAME=VALUE")
    private List<String> defaults = new ArrayList<>();

    @Option(names = "--key", paramLabel = "HEADING", split = ",")
    private List<String> key = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--staff-only", paramLabel = "HEADING")
    private List<String> closed = new ArrayList<>();

    @Option(names = "--public", paramLabel = "HEADING")
    private List<String> opened = new ArrayList<>();

    /** Takes the answer to a question about {@code --column} or {@code --date-order}. */
    void answer(String option, String value) {
        if (option.equals("--column")) {
            columns.add(value);
        } else {
            dateOrder = DateOrder.valueOf(value.toUpperCase(Locale.ROOT));
        }
    }

    /** The profile is the one that the source calls for, if any, unless the user names another. */
    Wishes toWishes(@Nullable String collection, String fitting) {
        return new Wishes(collection, null, toIntake(fitting), closed, opened);
    }

    private Intake toIntake(String fitting) {
        var headings = new HashMap<String, List<String>>();
        for (var column : pairs(columns, "--column", "HEADING")) {
            var chosen = headings.computeIfAbsent(column.getKey(), name -> new ArrayList<>());
            if (!column.getValue().isEmpty()) {
                chosen.add(column.getValue());
            }
        }
        return new Intake(
                Objects.toString(profile, fitting),
                headings,
                defaults(defaults),
                key.stream().map(Text::clean).toList(),
                dateOrder);
    }

    static Map<String, String> defaults(List<String> given) {
        var values = new HashMap<String, String>();
        for (var pair : pairs(given, "--default", "VALUE")) {
            if (pair.getValue().equals("VALUE")) {
                throw Refusal.of("cli.placeholder", pair.getKey());
            }
            values.put(pair.getKey(), pair.getValue());
        }
        return values;
    }

    private static List<Map.Entry<String, String>> pairs(List<String> given, String option, String right) {
        return given.stream()
                .map(text -> {
                    String[] parts = text.split("=", 2);
                    if (parts.length != 2) {
                        throw Refusal.of("cli.noEqualsSign", option, text, right);
                    }
                    return Map.entry(Text.clean(parts[0]), Text.clean(parts[1]));
                })
                .toList();
    }
}
