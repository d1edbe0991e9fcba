package org.baoku.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Role;
import org.baoku.archive.Archive;
import org.baoku.demo.DemoArchive;
import org.baoku.disk.Disk;
import org.baoku.model.Refusal;
import org.baoku.web.Address;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description =
                "Builds an archive of fictional examples and serves it. It is removed afterwards, unless --archive names a place for it.",
        footer = "%nExample:%n  baoku demo --port 8080")
final class DemoCommand extends ServingCommand {
    private static final String ACCOUNT = "demo";

    @Override
    public Integer call() {
        Address address = freeAddress();
        Path kept = main().archive;
        if (kept != null && Files.exists(kept) && !Disk.isEmptyFolder(kept)) {
            throw new Refusal(kept + " is not empty. Name a new folder, or serve this one with baoku serve.");
        }
        Path folder = kept != null ? kept : Disk.scratchFolder("demo");
        Runnable tidy = kept != null ? () -> {} : () -> Disk.delete(folder);
        terminal().err().println("Building an archive of fictional examples in " + folder);
        DemoArchive.build(folder, "http://localhost:" + address.port(), main().clock);
        try (var archive = Archive.open(folder, main().clock)) {
            String password = Passwords.random();
            new Accounts(archive.ledger()).add(ACCOUNT, Role.ADMIN, password);
            String login =
                    "The back office is at /admin. Log in as %s with the password %s".formatted(ACCOUNT, password);
            serve(archive, address, List.of(login), tidy);
            return Main.DONE;
        }
    }
}
