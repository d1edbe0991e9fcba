package org.baoku.cli;

import java.util.function.Predicate;
import java.util.ArrayList;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.source.Source;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code ingest} that name its source and choose within it. */
final class SourceArguments {
    @Parameters(paramLabel = "SOURCE", description = "A file, a folder, a JDBC URL or an OAI-PMH base URL.")
    private String location;

    @Option(names = "--table", paramLabel = "T", description = "The table of a database.")
    private @Nullable String table;

    @Option(names = "--query", paramLabel = "SQL", description = "A query of a database.")
    private @Nullable String query;

    @Option(names = "--sheet", paramLabel = "S", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "E", description = "The encoding of a text file, if it is not detected.")
    private @Nullable String encoding;

    @Option(names = "--set", paramLabel = "S", description = "The set of a repository.")
    private @Nullable String set;

    /** Opens the source. With {@code changesOnly}, one that has been harvested before gives what has changed since. */
    Source open(Archive archive, @Nullable Collection collection, boolean changesOnly) {
        Predicate<String> known = collection == null ? heading -> false : new ColumnBinding(collection)::knows;
        var options = new SourceOptions(table, query, sheet, encoding, set, null, known)
                .withContact(archive.settings().adminEmail());
        Source whole = Sources.open(location, options);
        if (collection == null || !changesOnly || !archive.hasLedger()) {
            return whole;
        }
        return archive.ledger()
                .bookmark(collection.name(), whole.describe())
                .map(bookmark -> Sources.open(location, options.withBookmark(bookmark)))
                .orElse(whole);
    }

    /** Takes the answer to a question about one of these options, and says whether it was about one. */
    boolean answer(String option, String value) {
        table = option.equals("--table") ? value : table;
        sheet = option.equals("--sheet") ? value : sheet;
        return option.equals("--table") || option.equals("--sheet");
    }

    /** These arguments as they could be typed again, but for a database's URL, which may hold a password. */
    List<String> commandLine() {
        var words = new ArrayList<>(
                List.of("baoku", "ingest", location.matches("(?is)jdbc:.*|.*://.*@.*") ? "URL" : location));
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
