package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "profile",
        description = "Shows the record types, and starts your own.",
        footer = "%nExample:%n  baoku profile show news",
        subcommands = {ProfileCommand.Names.class, ProfileCommand.Show.class, ProfileCommand.Copy.class})
final class ProfileCommand {
    @Command(name = "list", description = "Lists the profiles.", footer = "%nExample:%n  baoku profile list")
    static final class Names extends BaokuCommand {
        @Override
        public Integer call() {
            try (var archive = Archive.openOrStart(folder(), main().clock)) {
                for (String name : archive.profiles().names()) {
                    terminal().out().println(title(archive.profiles().get(name)));
                }
                return Main.DONE;
            }
        }
    }

    @Command(
            name = "show",
            description = "Checks a profile's files, and lists its columns.",
            footer = "%nExample:%n  baoku profile show letters")
    static final class Show extends BaokuCommand {
        @Parameters(paramLabel = "P", description = "The profile.")
        private String name;

        @Override
        public Integer call() {
            try (var archive = Archive.openOrStart(folder(), main().clock)) {
                var sample = archive.collectionWith("sample", Intake.of(name));
                var requirements = new Requirements(sample, archive.profiles());
                terminal().out().println(title(sample.profile()));
                for (Column column : sample.profile().columns()) {
                    List<String> notes = notes(column, sample.profile(), requirements);
                    terminal()
                            .out()
                            .println("  " + padded(column.name(), 24)
                                    + column.label().en()
                                    + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")"));
                }
                return Main.DONE;
            }
        }
    }

    @Command(
            name = "copy",
            description = "Copies a profile's files into the archive, for you to edit.",
            footer = "%nExample:%n  baoku profile copy photos posters")
    static final class Copy extends BaokuCommand {
        @Parameters(index = "0", paramLabel = "P", description = "The profile to start from.")
        private String name;

        @Parameters(index = "1", paramLabel = "NEW", description = "The new name; or the same, to override it here.")
        private String newName;

        @Override
        public Integer call() {
            try (var archive = open()) {
                archive.profiles()
                        .copy(name, newName)
                        .forEach(path -> terminal().out().println("Wrote " + path));
                return Main.DONE;
            }
        }
    }

    private static String title(Profile profile) {
        return padded(profile.name(), 12) + profile.label().en() + " "
                + profile.label().zh() + (profile.unionCatalog() ? "" : " (not sent to the union catalogue)");
    }

    private static List<String> notes(Column column, Profile profile, Requirements requirements) {
        var notes = new ArrayList<String>();
        if (column.equals(profile.idColumn())) {
            notes.add("the id");
        }
        requirements.all().stream()
                .filter(requirement -> requirement.columns().contains(column))
                .map(it -> it.columns().size() == 1 ? "required" : "gives the required " + it.field())
                .distinct()
                .forEach(notes::add);
        if (column.values() != Column.Values.ONE) {
            notes.add(column.values() == Column.Values.LIST ? "a list" : "repeatable");
        }
        if (column.group() != null) {
            notes.add("one a row, in the group " + column.group());
        }
        if (column.codeList() != null) {
            notes.add("from a code list");
        }
        if (column.defaultValue() != null) {
            notes.add("default " + column.defaultValue());
        }
        switch (column.access()) {
            case Access.Public() -> {}
            case Access.StaffOnly() -> notes.add("staff only");
            case Access.OpenIf(var other, var value) -> notes.add("public only if " + other + " is " + value);
            case Access.ClosedIf(var other, var value) -> notes.add("public unless " + other + " is " + value);
        }
        if (!column.options().headings().own().isEmpty()) {
            notes.add("under " + String.join(", ", column.options().headings().own()));
        }
        if (!column.aliases().isEmpty()) {
            notes.add("or " + String.join(", ", column.aliases()));
        }
        return notes;
    }

    /** Pads to a width on the screen. */
    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(2, width - Text.width(text)));
    }
}
