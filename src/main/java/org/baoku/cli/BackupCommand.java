package org.baoku.cli;

import java.nio.file.Path;
import org.baoku.upkeep.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup")
final class BackupCommand extends BaokuCommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Backup.write(archive, file);
            terminal().print("backup.wrote", file);
            return Main.DONE;
        }
    }
}
