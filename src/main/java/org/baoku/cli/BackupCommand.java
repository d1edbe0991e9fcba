package org.baoku.cli;

import java.nio.file.Path;
import org.baoku.upkeep.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes the ledger, settings, profiles and files into one ZIP. It works while serving.",
        footer = "%nExample:%n  baoku backup /backups/town.zip")
final class BackupCommand extends BaokuCommand {
    @Parameters(paramLabel = "FILE", description = "The file to write. It holds staff-only data, so keep it private.")
    private Path file;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Backup.write(archive, file);
            terminal().out().println("Wrote " + file + ".");
            return Main.DONE;
        }
    }
}
