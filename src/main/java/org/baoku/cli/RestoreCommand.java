package org.baoku.cli;

import java.nio.file.Path;
import org.baoku.upkeep.Restore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Makes an archive of a backup, in a folder that holds none.",
        footer = "%nExample:%n  baoku restore /backups/town.zip --archive town")
final class RestoreCommand extends BaokuCommand {
    @Parameters(paramLabel = "FILE", description = "A file that baoku backup wrote.")
    private Path file;

    @Option(
            names = "--ledger",
            paramLabel = "URL",
            description =
                    "The JDBC URL of an empty PostgreSQL database for the ledger (default: SQLite in the folder).")
    private @Nullable String ledger;

    @Override
    public Integer call() {
        new Restore(file, folder(), ledger, main().clock).run();
        try (var archive = open()) {
            int status = publish(archive);
            terminal()
                    .out()
                    .println("Restored " + archive.settings().name() + " into "
                            + folder().toAbsolutePath().normalize() + ".");
            return status;
        }
    }
}
