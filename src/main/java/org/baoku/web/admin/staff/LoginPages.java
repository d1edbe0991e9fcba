package org.baoku.web.admin.staff;

import org.baoku.accounts.Account;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Throttle;
import org.baoku.model.Text;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.ClientAddress;
import org.baoku.web.http.HttpError;

/** Logging in and out, and changing one's own password. */
public record LoginPages(Throttle throttle) {

    /** The login form. Its problem is empty text at first. */
    public record Login(String name, String problem, boolean noAccounts) {}

    public void form(Visit visit) {
        visit.show("login", new Login("", "", accounts(visit).all().isEmpty()));
    }

    public void logIn(Visit visit) {
        String name = visit.form().text("name");
        try {
            visit.pass().logIn(authenticate(visit, name, visit.form().text("password")));
            visit.redirect(visit.services().links().base() + destination(visit.parameter("next")));
        } catch (HttpError refused) {
            visit.show(refused.status(), "login", new Login(name, refused.getMessage(), false));
        }
    }

    public void logOut(Visit visit) {
        visit.pass().logOut();
        visit.redirect(visit.link(Route.LOGIN_FORM));
    }

    public void passwordForm(Visit visit) {
        visit.show("password", "");
    }

    public void changePassword(Visit visit) {
        String password = visit.form().text("new");
        try {
            Account account =
                    authenticate(visit, visit.account().name(), visit.form().text("password"));
            Passwords.problem(password).ifPresent(problem -> {
                throw new HttpError(422, visit.say(problem));
            });
            if (!password.equals(visit.form().text("again"))) {
                throw new HttpError(422, visit.text("admin.twoNewPasswordsDiffer"));
            }
            accounts(visit).replace(account.name(), account.role(), password);
            accounts(visit).find(account.name()).ifPresent(visit.pass()::logIn);
            visit.redirect(visit.link(Route.PASSWORD_FORM, "done", 1));
        } catch (HttpError refused) {
            visit.show(refused.status(), "password", refused.getMessage());
        }
    }

    private Account authenticate(Visit visit, String name, String password) {
        String address = ClientAddress.of(visit.ctx());
        if (!throttle.allows(name, address)) {
            visit.ctx().header("Retry-After", String.valueOf(Throttle.PAUSE.toSeconds()));
            throw new HttpError(429, visit.text("admin.tooManyWrongPasswords", Throttle.PAUSE.toMinutes()));
        }
        Account account = accounts(visit)
                .authenticate(Text.xmlSafe(name), password)
                .orElseThrow(() -> new HttpError(422, visit.text("admin.nameOrPasswordIs")));
        throttle.succeeded(name, address);
        return account;
    }

    /** Only ever a page of the back office. */
    private static String destination(String next) {
        return next.matches("/admin(/[a-z/]+)?(\\?[\\w%&=.~+*-]*)?") ? next : Route.OVERVIEW.path();
    }

    private static Accounts accounts(Visit visit) {
        return new Accounts(visit.archive().ledger());
    }
}
