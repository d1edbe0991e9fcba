package org.baoku.cli;

import org.baoku.config.SettingsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "init")
final class InitCommand extends BaokuCommand {
    @Option(names = "--name", paramLabel = "N")
    private @Nullable String name;

    @Option(names = "--base-url", paramLabel = "U")
    private @Nullable String baseUrl;

    @Option(names = "--admin-email", paramLabel = "E")
    private @Nullable String adminEmail;

    @Override
    public Integer call() {
        var file = SettingsFile.in(folder());
        file.create(name, baseUrl, adminEmail);
        terminal().print("cli.wroteFile", file.path().normalize());
        terminal().tell("cli.next");
        return Main.DONE;
    }
}
