package org.baoku.web.admin.staff;

import java.util.List;
import java.util.Optional;
import org.baoku.accounts.Account;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Role;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;

/** An admin's page of accounts. No admin can change or remove their own there, so one always remains. */
public final class AccountPages {
    /** The accounts, and what the form last held. */
    public record Page(List<Account> accounts, String name, Role role, boolean replace, String problem) {}

    public void list(Visit visit) {
        Accounts accounts = accounts(visit);
        Optional<Account> chosen = accounts.find(visit.parameter("name"));
        visit.show(
                "accounts",
                new Page(
                        accounts.all(),
                        chosen.map(Account::name).orElse(""),
                        chosen.map(Account::role).orElse(Role.EDITOR),
                        chosen.isPresent(),
                        ""));
    }

    public void save(Visit visit) {
        Form form = visit.form();
        String name = form.text("name");
        Role role = form.text("role").equals(Role.ADMIN.word()) ? Role.ADMIN : Role.EDITOR;
        boolean replace = form.has("replace");
        Accounts.problem(name, form.text("password"))
                .map(visit::say)
                .or(() -> replace ? replace(visit, name, role) : add(visit, name, role))
                .ifPresentOrElse(
                        problem -> visit.show(
                                422, "accounts", new Page(accounts(visit).all(), name, role, replace, problem)),
                        () -> visit.redirect(visit.link(Route.ACCOUNTS, "done", 1)));
    }

    public void remove(Visit visit) {
        requireAnother(visit, visit.form().text("name"));
        if (!accounts(visit).remove(visit.form().text("name"))) {
            throw visit.notFound();
        }
        visit.redirect(visit.link(Route.ACCOUNTS, "done", 1));
    }

    private static Optional<String> add(Visit visit, String name, Role role) {
        return accounts(visit).add(name, role, visit.form().text("password"))
                ? Optional.empty()
                : Optional.of(visit.text("admin.thatNameIsTaken"));
    }

    private static Optional<String> replace(Visit visit, String name, Role role) {
        requireAnother(visit, name);
        return accounts(visit).replace(name, role, visit.form().text("password"))
                ? Optional.empty()
                : Optional.of(visit.text("admin.thatAccountHasBeen"));
    }

    private static void requireAnother(Visit visit, String name) {
        if (Accounts.normal(name).equals(visit.account().name())) {
            throw new HttpError(422, visit.text("admin.youCannotChangeOr"));
        }
    }

    private static Accounts accounts(Visit visit) {
        return new Accounts(visit.archive().ledger());
    }
}
