package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "profile",
        subcommands = {ProfileCommand.Names.class, ProfileCommand.Show.class, ProfileCommand.Copy.class})
final class ProfileCommand {
    @Command(name = "list")
    static final class Names extends BaokuCommand {
        @Override
        public Integer call() {
            try (var archive = Archive.openOrStart(folder(), main().clock)) {
                for (String name : archive.profiles().names()) {
                    terminal()
                            .out()
                            .println(title(
                                    archive.profiles().get(name), terminal().results()));
                }
                return Main.DONE;
            }
        }
    }

    @Command(name = "show")
    static final class Show extends BaokuCommand {
        @Parameters(paramLabel = "P")
        private String name;

        @Override
        public Integer call() {
            try (var archive = Archive.openOrStart(folder(), main().clock)) {
                var sample = archive.collectionWith("sample", Intake.of(name));
                var requirements = new Requirements(sample, archive.profiles());
                Texts texts = terminal().results();
                terminal().out().println(title(sample.profile(), texts));
                for (Column column : sample.profile().columns()) {
                    List<String> notes = notes(column, sample.profile(), requirements, texts);
                    terminal()
                            .out()
                            .println("  " + padded(column.name(), 24) + texts.of(column.label())
                                    + (notes.isEmpty()
                                            ? ""
                                            : texts.text(
                                                    "common.aside",
                                                    String.join(texts.text("common.semicolon"), notes))));
                }
                return Main.DONE;
            }
        }
    }

    @Command(name = "copy")
    static final class Copy extends BaokuCommand {
        @Parameters(index = "0", paramLabel = "P")
        private String name;

        @Parameters(index = "1", paramLabel = "NEW")
        private String newName;

        @Override
        public Integer call() {
            try (var archive = open()) {
                archive.profiles()
                        .copy(name, newName)
                        .forEach(path -> terminal().print("cli.wrote", path));
                return Main.DONE;
            }
        }
    }

    private static String title(Profile profile, Texts texts) {
        return padded(profile.name(), 12) + profile.label().en() + " "
                + profile.label().zh() + (profile.unionCatalog() ? "" : texts.text("cli.notSent"));
    }

    private static List<String> notes(Column column, Profile profile, Requirements requirements, Texts texts) {
        var notes = new ArrayList<String>();
        if (column.equals(profile.idColumn())) {
            notes.add(texts.text("cli.theId"));
        }
        requirements.all().stream()
                .filter(requirement -> requirement.columns().contains(column))
                .map(it -> it.columns().size() == 1
                        ? texts.text("cli.required")
                        : texts.text("cli.givesRequired", it.field()))
                .distinct()
                .forEach(notes::add);
        if (column.values() != Column.Values.ONE) {
            notes.add(column.values() == Column.Values.LIST ? texts.text("cli.aList") : texts.text("cli.repeatable"));
        }
        if (column.group() != null) {
            notes.add(texts.text("cli.oneARow", column.group()));
        }
        if (column.codeList() != null) {
            notes.add(texts.text("cli.fromCodeList"));
        }
        if (column.defaultValue() != null) {
            notes.add(texts.text("cli.default", column.defaultValue()));
        }
        switch (column.access()) {
            case Access.Public() -> {}
            case Access.StaffOnly() -> notes.add(texts.text("cli.staffOnly"));
            case Access.OpenIf(var other, var value) -> notes.add(texts.text("cli.publicIf", other, value));
            case Access.ClosedIf(var other, var value) -> notes.add(texts.text("cli.publicUnless", other, value));
        }
        if (!column.options().headings().own().isEmpty()) {
            notes.add(texts.text(
                    "cli.under", texts.list(column.options().headings().own())));
        }
        if (!column.aliases().isEmpty()) {
            notes.add(texts.text("cli.aliases", texts.list(column.aliases())));
        }
        return notes;
    }

    /** Pads to a width on the screen. */
    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(2, width - Text.width(text)));
    }
}
