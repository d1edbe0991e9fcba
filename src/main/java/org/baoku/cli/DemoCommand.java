package org.baoku.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Role;
import org.baoku.archive.Archive;
import org.baoku.demo.DemoArchive;
import org.baoku.disk.Disk;
import org.baoku.model.Refusal;
import org.baoku.web.Address;
import picocli.CommandLine.Command;

@Command(name = "demo")
final class DemoCommand extends ServingCommand {
    private static final String ACCOUNT = "demo";

    @Override
    public Integer call() {
        Address address = freeAddress();
        Path kept = main().archive;
        if (kept != null && Files.exists(kept) && !Disk.isEmptyFolder(kept)) {
            throw Refusal.of("start.notEmpty", kept);
        }
        Path folder = kept != null ? kept : Disk.scratchFolder("demo");
        Runnable tidy = kept != null ? () -> {} : () -> Disk.delete(folder);
        terminal().tell("start.buildingDemo", folder);
        DemoArchive.build(folder, "http://localhost:" + address.port(), main().clock);
        try (var archive = Archive.open(folder, main().clock)) {
            String password = Passwords.random();
            new Accounts(archive.ledger()).add(ACCOUNT, Role.ADMIN, password);
            serve(
                    archive,
                    requireStores(archive),
                    () -> address,
                    server -> terminal().print("start.demoLogin", ACCOUNT, password),
                    tidy);
            return Main.DONE;
        }
    }
}
