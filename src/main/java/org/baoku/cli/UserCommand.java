package org.baoku.cli;

import java.io.Console;
import java.util.Arrays;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Role;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "user",
        subcommands = {UserCommand.Add.class, UserCommand.Names.class, UserCommand.Remove.class})
final class UserCommand {
    @Command(name = "add")
    static final class Add extends BaokuCommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Option(names = "--role", paramLabel = "editor|admin", required = true)
        private Role role;

        @Option(names = "--replace")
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
                        .print(
                                replaced ? "cli.accountReplaced" : "cli.accountAdded",
                                new Bilingual(role.word(), role.label().zh()),
                                Accounts.normal(name),
                                archive.settings().baseUrl());
                return Main.DONE;
            }
        }

        private Refusal taken() {
            return Refusal.of("cli.accountTaken", name);
        }

        private String password() {
            Console console = terminal().console();
            if (console == null) {
                return terminal().readLine();
            }
            char[] typed = console.readPassword("%s", terminal().texts().text("cli.password", Passwords.SHORTEST));
            if (typed == null
                    || !Arrays.equals(
                            typed, console.readPassword("%s", terminal().texts().text("cli.passwordAgain")))) {
                throw Refusal.of("cli.passwordsDiffer");
            }
            return new String(typed);
        }
    }

    @Command(name = "list")
    static final class Names extends BaokuCommand {
        @Override
        public Integer call() {
            try (var archive = open()) {
                new Accounts(archive.ledger()).all().forEach(terminal().out()::println);
                return Main.DONE;
            }
        }
    }

    @Command(name = "remove")
    static final class Remove extends BaokuCommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Override
        public Integer call() {
            try (var archive = open()) {
                if (!new Accounts(archive.ledger()).remove(name)) {
                    throw Refusal.of("cli.noAccount", name);
                }
                terminal().print("cli.accountRemoved", Accounts.normal(name));
                return Main.DONE;
            }
        }
    }
}
