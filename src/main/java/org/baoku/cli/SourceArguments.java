package org.baoku.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Refusal;
import org.baoku.plan.NamedSource;
import org.baoku.source.Source;
import org.baoku.source.SourceOptions;
import org.baoku.source.graph.GraphSources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code ingest} that name its source and choose within it. */
final class SourceArguments {
    @Parameters(paramLabel = "SOURCE", arity = "0..1")
    private @Nullable String location;

    @Option(names = "--mapping", paramLabel = "FILE")
    private @Nullable Path mapping;

    @Option(names = "--table", paramLabel = "T")
    private @Nullable String table;

    @Option(names = "--main-table", paramLabel = "T")
    private @Nullable String mainTable;

    @Option(names = "--query", paramLabel = "SQL")
    private @Nullable String query;

    @Option(names = "--sheet", paramLabel = "S")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "E")
    private @Nullable String encoding;

    @Option(names = "--set", paramLabel = "S")
    private @Nullable String set;

    /** Opens the source. With {@code changesOnly}, one that has been harvested before gives what has changed since. */
    Source open(Archive archive, @Nullable Collection collection, boolean changesOnly) {
        if (isGraph() && Stream.of(table, mainTable, query, sheet, set).anyMatch(Objects::nonNull)) {
            throw Refusal.of("cli.graphGoesWhole");
        }
        return mapping != null
                ? GraphSources.ofMapping(mapping, location, encoding)
                : named().open(archive, collection, changesOnly);
    }

    private NamedSource named() {
        return new NamedSource(
                location(),
                new SourceOptions(table, query, sheet, encoding, set, null, heading -> false).withMainTable(mainTable));
    }

    /** Takes the answer to a question about one of these options, and says whether it was about one. */
    boolean answer(String option, String value) {
        switch (option) {
            case "--table" -> table = value;
            case "--main-table" -> mainTable = value;
            case "--sheet" -> sheet = value;
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether it is RDF, or a mapping that makes some. */
    boolean isGraph() {
        return mapping != null || named().isGraph();
    }

    private String location() {
        if (location == null) {
            throw Refusal.of("cli.nameTheSource");
        }
        return location;
    }

    /** These arguments as they could be typed again, but for a database's URL, which may hold a password. */
    List<String> commandLine() {
        var words = new ArrayList<>(List.of("baoku", "ingest"));
        if (location != null) {
            words.add(location.matches("(?is)jdbc:.*|.*://.*@.*") ? "URL" : location);
        }
        add(words, "--mapping", Objects.toString(mapping, null));
        add(words, "--main-table", mainTable);
        add(words, "--table", table);
        add(words, "--query", query);
        add(words, "--sheet", sheet);
        add(words, "--encoding", encoding);
        add(words, "--set", set);
        return words;
    }

    private static void add(List<String> words, String option, @Nullable String value) {
        if (value != null) {
            words.addAll(List.of(option, value));
        }
    }
}
