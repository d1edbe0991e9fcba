package org.baoku.cli;

import java.nio.file.Path;
import org.baoku.upkeep.Restore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore")
final class RestoreCommand extends BaokuCommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Option(names = "--ledger", paramLabel = "URL")
    private @Nullable String ledger;

    @Override
    public Integer call() {
        new Restore(file, folder(), ledger, main().clock).run();
        try (var archive = open()) {
            int status = publish(archive);
            terminal()
                    .print(
                            "backup.restored",
                            archive.settings().name(),
                            folder().toAbsolutePath().normalize());
            return status;
        }
    }
}
