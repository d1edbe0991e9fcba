package org.baoku.cli;

import java.io.Console;
import java.util.Arrays;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Role;
import org.baoku.model.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "user",
        description = "Manages the accounts of the back office at /admin.",
        footer = "%nExample:%n  baoku user add mei --role admin",
        subcommands = {UserCommand.Add.class, UserCommand.Names.class, UserCommand.Remove.class})
final class UserCommand {
    @Command(
            name = "add",
            description = "Adds an account. Reads its password from the terminal, or from standard input.",
            footer = "%nExample:%n  baoku user add mei --role editor")
    static final class Add extends BaokuCommand {
        @Parameters(paramLabel = "NAME", description = "The name to log in with.")
        private String name;

        @Option(
                names = "--role",
                paramLabel = "editor|admin",
                required = true,
                description = "An admin can also manage accounts, start collections and undo changes.")
        private Role role;

        @Option(names = "--replace", description = "Gives an existing account this role and a new password.")
        private boolean replace;

        @Override
        public Integer call() {
            try (var archive = open()) {
                var accounts = new Accounts(archive.ledger());
                if (!replace && accounts.find(name).isPresent()) {
                    throw taken();
                }
                String password = password();
                boolean replaced = replace && accounts.replace(name, role, password);
                if (!replaced && !accounts.add(name, role, password)) {
                    throw taken();
                }
                terminal()
                        .out()
                        .printf(
                                "%s the %s %s. Log in at %s/admin%n",
                                replaced ? "Replaced" : "Added",
                                role.word(),
                                Accounts.normal(name),
                                archive.settings().baseUrl());
                return Main.DONE;
            }
        }

        private Refusal taken() {
            return new Refusal(
                    "There is an account \"%s\" already. To set its role and password, add --replace.".formatted(name));
        }

        private String password() {
            Console console = terminal().console();
            if (console == null) {
                return terminal().readLine();
            }
            char[] typed = console.readPassword("Password (at least %d characters): ", Passwords.SHORTEST);
            if (typed == null || !Arrays.equals(typed, console.readPassword("The same again: "))) {
                throw new Refusal("The two passwords differ. Run the command again.");
            }
            return new String(typed);
        }
    }

    @Command(name = "list", description = "Lists the accounts.", footer = "%nExample:%n  baoku user list")
    static final class Names extends BaokuCommand {
        @Override
        public Integer call() {
            try (var archive = open()) {
                new Accounts(archive.ledger()).all().forEach(terminal().out()::println);
                return Main.DONE;
            }
        }
    }

    @Command(
            name = "remove",
            description = "Removes an account, and ends its sessions.",
            footer = "%nExample:%n  baoku user remove mei")
    static final class Remove extends BaokuCommand {
        @Parameters(paramLabel = "NAME", description = "The account.")
        private String name;

        @Override
        public Integer call() {
            try (var archive = open()) {
                if (!new Accounts(archive.ledger()).remove(name)) {
                    throw new Refusal("There is no account \"%s\". To list them: baoku user list".formatted(name));
                }
                terminal().out().println("Removed " + Accounts.normal(name) + ".");
                return Main.DONE;
            }
        }
    }
}
