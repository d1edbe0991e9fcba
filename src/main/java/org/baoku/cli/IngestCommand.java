package org.baoku.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.ingest.Summary;
import org.baoku.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "ingest",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Adds and updates records from a table, a database or another repository.",
        footer = "%nExample:%n  baoku ingest articles.xlsx --collection sports --profile news \\%n"
                + "      --column hotline=標題 --default rights=範例報社")
final class IngestCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C", required = true, description = "The collection to fill.")
    private String collection;

    @Mixin
    private IntakeOptions intake;

    @Mixin
    private SourceArguments source;

    @Option(names = "--files", paramLabel = "DIR", description = "Where the scans and photos named in the rows are.")
    private @Nullable Path files;

    @Option(names = "--merge", description = "A column that the source lacks keeps its values.")
    private boolean merge;

    @Option(names = "--dry-run", description = "Reports, and changes nothing.")
    private boolean dryRun;

    @Option(names = "--sync", description = "Also withdraws the records that the source no longer has.")
    private boolean sync;

    @Option(names = "--force", description = "Lets --sync withdraw most of a collection without asking.")
    private boolean force;

    @Option(names = "--overwrite-edits", description = "Lets the source replace what staff have edited here.")
    private boolean overwriteEdits;

    @Option(names = "--all-findings", description = "Lists every finding, where like ones would be counted.")
    private boolean allFindings;

    @Option(names = "--json", description = "Prints the counts as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        try (var archive = Archive.openOrStart(folder(), main().clock)) {
            boolean isNew = !archive.settingsFile().exists();
            var before = archive.findCollection(collection).map(Collection::intake);
            IngestReport report = ingest(archive);
            Summary summary = report.summary();
            if (isNew && !dryRun) {
                terminal()
                        .err()
                        .println("Started an archive in "
                                + folder().toAbsolutePath().normalize() + ". Its name and address are in baoku.toml.");
            }
            int published = summary.change().isPresent() ? publish(archive) : Main.DONE;
            var told = new IngestReportView(report, collection, dryRun);
            terminal().out().println(json ? told.asJson() : ChangeView.describe(summary, dryRun));
            told.notes().forEach((json ? terminal().err() : terminal().out())::println);
            if (before.filter(old -> !old.equals(archive.collection(collection).intake()))
                            .isPresent()
                    && hasOthers(archive, summary)) {
                terminal()
                        .err()
                        .println(
                                "The saved settings changed. To apply them to the collection's other records: baoku remap");
            }
            return Math.max(published, ChangeView.status(summary));
        }
    }

    private IngestReport ingest(Archive archive) {
        Intake options = intake.toIntake();
        Source opened = source.open(archive, Ingest.collection(archive, collection, options), !sync && !overwriteEdits);
        var flags = EnumSet.noneOf(Flag.class);
        if (dryRun) {
            flags.add(Flag.DRY_RUN);
        }
        if (sync) {
            flags.add(Flag.SYNC);
        }
        if (overwriteEdits) {
            flags.add(Flag.OVERWRITE_EDITS);
        }
        if (merge) {
            flags.add(Flag.MERGE);
        }
        var words = new ArrayList<>(source.commandLine());
        if (main().archive != null) {
            words.addAll(List.of("--archive", folder().toString()));
        }
        var request = new IngestRequest(opened, collection, options, files, flags, author(), words);
        try (var view =
                new ChangeView(terminal(), new ChangeView.Manner(opened.describe(), dryRun, allFindings, force))) {
            return new Ingest(archive, request, view).run();
        }
    }

    /** Whether the collection publishes or holds records that this source did not have. */
    private boolean hasOthers(Archive archive, Summary summary) {
        long seen = summary.added() + summary.updated() + summary.unchanged() + summary.held();
        return archive.ledger()
                .holdings()
                .live(collection, "")
                .skip(seen)
                .findAny()
                .isPresent();
    }
}
