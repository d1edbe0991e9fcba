package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.catalogue.BulkAction;
import org.baoku.catalogue.BulkAction.Verb;
import org.baoku.catalogue.BulkChange;
import org.baoku.catalogue.BulkPreview;
import org.baoku.catalogue.Criteria;
import org.baoku.catalogue.Criteria.Condition;
import org.baoku.catalogue.Criteria.Match;
import org.baoku.catalogue.Finder;
import org.baoku.catalogue.FoundTable;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ingest.Summary;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "edit")
final class EditCommand extends BaokuCommand {
    private static final Pattern CONDITION = Pattern.compile("(.*?)([=~])(.*)", Pattern.DOTALL);

    /** What to do. With none, the records are listed. */
    static final class Doing {
        @Option(names = "--set", paramLabel = "FIELD=TEXT")
        private @Nullable String set;

        @Option(names = "--add", paramLabel = "FIELD=TEXT")
        private @Nullable String add;

        @Option(names = "--clear", paramLabel = "FIELD")
        private @Nullable String clear;

        @Option(names = "--replace", paramLabel = "FIELD=OLD")
        private @Nullable String replace;

        @Option(names = "--rename", paramLabel = "FIELD=OLD")
        private @Nullable String rename;

        @Option(names = "--withdraw")
        private boolean withdraw;

        @Option(names = "--table")
        private boolean table;
    }

    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Option(names = "--where", paramLabel = "CONDITION")
    private List<String> where = new ArrayList<>();

    @Option(names = "--status", paramLabel = "STATUS")
    private @Nullable String status;

    @Option(names = "--all")
    private boolean all;

    @ArgGroup
    private Doing doing = new Doing();

    @Option(names = "--with", paramLabel = "NEW")
    private @Nullable String with;

    @Option(names = "--dry-run")
    private boolean dryRun;

    @Override
    public Integer call() {
        Optional<BulkAction> action = action();
        if (action.isPresent() && where.isEmpty() && status == null && !all) {
            throw Refusal.of("bulk.cli.sayWhich");
        }
        try (var archive = open()) {
            var criteria = new Criteria(
                    chosen(archive, collection),
                    status(),
                    where.stream().map(EditCommand::condition).toList());
            List<Entry> found = new Finder(archive).find(criteria);
            if (action.isPresent()) {
                return change(archive, new BulkChange(archive, criteria.collections(), action.get(), author()), found);
            }
            if (doing.table) {
                FoundTable.of(archive, found).write(terminal().out());
            } else {
                found.forEach(entry -> terminal().out().println(entry.key()));
            }
            terminal().tell("bulk.found", found.size());
            return Main.DONE;
        }
    }

    private int change(Archive archive, BulkChange change, List<Entry> found) {
        BulkPreview preview;
        try (var view = new ChangeView(terminal(), new ChangeView.Manner("", true, false, false))) {
            preview = change.preview(found, dryRun ? view : progressOf(view));
        }
        show(preview);
        if (dryRun) {
            return preview.held() > 0 ? Main.DONE_WITH_PROBLEMS : Main.DONE;
        }
        Summary summary;
        try (var view = new ChangeView(terminal())) {
            summary = change.make(preview, view);
        }
        int published = publish(archive);
        terminal().print(ChangeView.describe(summary, false));
        return Math.max(published, ChangeView.status(summary));
    }

    /** The findings are told once, by the change itself. */
    private static Observer progressOf(ChangeView view) {
        return new Observer() {
            @Override
            public void waiting() {
                view.waiting();
            }

            @Override
            public void expect(long records) {
                view.expect(records);
            }

            @Override
            public void outcome(Outcome outcome) {
                view.outcome(new Outcome(outcome.key(), outcome.row(), Outcome.Result.UNCHANGED, List.of()));
            }
        };
    }

    private void show(BulkPreview preview) {
        for (BulkPreview.Example example : preview.examples()) {
            terminal().out().println(example.key() + "  " + line(List.of(example.title())));
            example.fields()
                    .forEach(field -> terminal()
                            .print("bulk.cli.field", field.label(), line(field.before()), line(field.after())));
        }
        preview.passedOver().forEach((reason, count) -> terminal().tell("bulk.passedOver", count, reason));
        terminal().print("bulk.cli.preview", preview.versions().size(), preview.same(), preview.held());
    }

    private static String line(List<String> values) {
        return values.isEmpty() ? "—" : Text.cut(String.join(" | ", values).replaceAll("\\p{Cc}+", " "), 80);
    }

    private Optional<BulkAction> action() {
        if ((doing.replace != null || doing.rename != null) != (with != null)) {
            throw Refusal.of("bulk.cli.with");
        }
        return Stream.of(
                        paired(Verb.SET, doing.set),
                        paired(Verb.ADD, doing.add),
                        paired(Verb.REPLACE, doing.replace),
                        paired(Verb.RENAME, doing.rename),
                        Optional.ofNullable(doing.clear).map(field -> new BulkAction(Verb.CLEAR, field, "", "")),
                        Optional.of(new BulkAction(Verb.WITHDRAW, "", "", "")).filter(it -> doing.withdraw))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<BulkAction> paired(Verb verb, @Nullable String pair) {
        return Optional.ofNullable(pair).map(given -> {
            String[] parts = given.split("=", 2);
            if (parts.length < 2) {
                throw Refusal.of("bulk.cli.pair", verb.word(), given);
            }
            return new BulkAction(verb, parts[0], parts[1], with == null ? parts[1] : with);
        });
    }

    /** {@code FIELD=TEXT} is a whole value and {@code FIELD~TEXT} a part. Without text, they ask for none and for any. */
    private static Condition condition(String given) {
        Matcher parts = CONDITION.matcher(given);
        if (!parts.matches()) {
            return new Condition("", Match.CONTAINS, Text.clean(given));
        }
        String text = Text.clean(parts.group(3));
        Match whole = text.isEmpty() ? Match.EMPTY : Match.IS;
        Match part = text.isEmpty() ? Match.FILLED : Match.CONTAINS;
        return new Condition(parts.group(1), parts.group(2).equals("=") ? whole : part, text);
    }

    private @Nullable StaffStatus status() {
        return status == null
                ? null
                : Stream.of(StaffStatus.values())
                        .filter(each -> each.name().equalsIgnoreCase(status))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("bulk.cli.status", status));
    }
}
