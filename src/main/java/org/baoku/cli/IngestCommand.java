package org.baoku.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baoku.archive.Archive;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.IngestPlan.Origin;
import org.baoku.plan.NamedSource;
import org.baoku.plan.Planner;
import org.baoku.plan.Preview;
import org.baoku.source.Source;
import org.baoku.source.rows.Choices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ingest", sortOptions = false, abbreviateSynopsis = true)
final class IngestCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Mixin
    private IntakeOptions intake;

    @Mixin
    private SourceArguments source;

    @Option(names = "--files", paramLabel = "DIR")
    private @Nullable Path files;

    @Option(names = "--merge")
    private boolean merge;

    @Option(names = "--dry-run")
    private boolean dryRun;

    @Option(names = "--sync")
    private boolean sync;

    @Option(names = "--force")
    private boolean force;

    @Option(names = "--overwrite-edits")
    private boolean overwriteEdits;

    @Option(names = "--all-findings")
    private boolean allFindings;

    @Option(names = "--json")
    private boolean json;

    @Override
    public Integer call() {
        try (var archive = Archive.openOrStart(folder(), main().clock)) {
            while (true) {
                try {
                    return ingest(archive);
                } catch (Refusal refusal) {
                    ask(refusal);
                }
            }
        }
    }

    /** Where one option would settle a refusal and a person is there, they are asked for it. */
    private void ask(Refusal refusal) {
        Choices choices = Choices.of(refusal).orElseThrow(() -> refusal);
        String value = terminal().choose(refusal.reason(), choices.choices()).orElseThrow(() -> refusal);
        if (!source.answer(choices.option(), value)) {
            intake.answer(choices.option(), value);
        }
    }

    private int ingest(Archive archive) {
        boolean isNew = !archive.settingsFile().exists();
        try (var planner = new Planner(archive, known -> source.open(archive, known, !sync && !overwriteEdits))) {
            IngestPlan plan = plan(archive, planner);
            var preview = new Preview(plan.source(), plan.collection());
            IngestReport report = run(archive, plan, dryRun ? preview : plan.source());
            if (isNew && !dryRun) {
                terminal().tell("cli.startedArchive", folder().toAbsolutePath().normalize());
            }
            boolean changed = report.summary().change().isPresent() || (plan.origin() == Origin.CHANGED && !dryRun);
            int published = changed ? publish(archive) : Main.DONE;
            tell(plan, report, preview);
            return Math.max(published, ChangeView.status(report.summary()));
        }
    }

    private IngestPlan plan(Archive archive, Planner planner) {
        try (var view = new ChangeView(terminal())) {
            return planner.plan(
                    intake.toWishes(collection, source.isGraph() ? NamedSource.graphProfile(archive, collection) : ""),
                    view);
        }
    }

    private IngestReport run(Archive archive, IngestPlan plan, Source rows) {
        var words = new ArrayList<>(source.commandLine());
        if (main().archive != null) {
            words.addAll(List.of("--archive", folder().toString()));
        }
        var request =
                new IngestRequest(rows, plan.collection().name(), plan.options(), files, flags(), author(), words);
        try (var view =
                new ChangeView(terminal(), new ChangeView.Manner(rows.describe(), dryRun, allFindings, force))) {
            return plan.run(archive, request, view);
        }
    }

    private Set<Flag> flags() {
        var flags = EnumSet.noneOf(Flag.class);
        Map.of(Flag.DRY_RUN, dryRun, Flag.SYNC, sync, Flag.OVERWRITE_EDITS, overwriteEdits, Flag.MERGE, merge)
                .forEach((flag, given) -> {
                    if (given) {
                        flags.add(flag);
                    }
                });
        return flags;
    }

    private void tell(IngestPlan plan, IngestReport report, Preview preview) {
        var told = new IngestReportView(report, plan.collection().name(), dryRun);
        PrintStream notes = json ? terminal().err() : terminal().out();
        Texts texts = json ? terminal().texts() : terminal().results();
        terminal()
                .out()
                .println(
                        json
                                ? told.asJson(collection == null || !plan.uses().isEmpty())
                                : texts.of(ChangeView.describe(report.summary(), dryRun)));
        told.notes(texts).forEach(notes::println);
        var planView = new PlanView(plan, collection != null, dryRun, texts);
        planView.lines().forEach(notes::println);
        planView.firstRecord(preview.facts()).forEach(notes::println);
    }
}
