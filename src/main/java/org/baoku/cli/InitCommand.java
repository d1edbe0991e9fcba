package org.baoku.cli;

import org.baoku.config.SettingsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "init",
        description = "Starts an archive, by writing a commented baoku.toml.",
        footer = "%nExample:%n  baoku init --name 鎮史館 --base-url https://archive.example.org --archive town")
final class InitCommand extends BaokuCommand {
    @Option(names = "--name", paramLabel = "N", description = "The archive's name.")
    private @Nullable String name;

    @Option(names = "--base-url", paramLabel = "U", description = "The address that readers will use.")
    private @Nullable String baseUrl;

    @Option(names = "--admin-email", paramLabel = "E", description = "Whom harvesters write to.")
    private @Nullable String adminEmail;

    @Override
    public Integer call() {
        var file = SettingsFile.in(folder());
        file.create(name, baseUrl, adminEmail);
        terminal().out().println("Wrote " + file.path().normalize() + ".");
        terminal()
                .err()
                .println("Next: baoku ingest FILE --collection NAME --profile PROFILE (see baoku profile list)");
        return Main.DONE;
    }
}
