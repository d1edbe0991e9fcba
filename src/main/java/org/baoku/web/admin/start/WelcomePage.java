package org.baoku.web.admin.start;

import java.util.List;
import org.baoku.accounts.Account;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.LoginLinks;
import org.baoku.accounts.Role;
import org.baoku.archive.Archive;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.Settings;
import org.baoku.config.SettingsEdit;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;

/**
 * Where a login link leads: to the first admin's form, or in as an admin that there is. Only a form that is filled in
 * rightly uses the link up, so a prefetch or a slip of the keys does not.
 */
@Internal
public final class WelcomePage {
    /** The form. With no admins it makes one. Its problem is empty text at first. */
    @Internal
    public record Page(String key, List<String> admins, String archiveName, String name, String problem) {}

    private WelcomePage() {}

    static void show(Visit visit) {
        visit.ctx().header("Referrer-Policy", "no-referrer");
        String key = visit.parameter("key");
        if (!Hosting.of(visit).links().isGood(key)) {
            turnAway(visit);
            return;
        }
        String name = visit.archive().settings().name();
        visit.show("welcome", new Page(key, admins(visit), name.equals(Settings.DEFAULT_NAME) ? "" : name, "", ""));
    }

    static void enter(Visit visit) {
        Form form = visit.form();
        if (!Hosting.of(visit).links().isGood(form.text("key"))) {
            turnAway(visit);
            return;
        }
        List<String> admins = admins(visit);
        try {
            if (admins.isEmpty()) {
                setUp(visit);
            } else {
                letIn(visit, admins);
            }
        } catch (Refusal refusal) {
            String problem = visit.say(refusal.reason());
            visit.show(
                    422,
                    "welcome",
                    new Page(form.text("key"), admins, form.text("archive-name"), form.text("name"), problem));
        }
    }

    private static void setUp(Visit visit) {
        Archive archive = visit.archive();
        String archiveName = Text.clean(visit.form().text("archive-name"));
        String name = visit.form().text("name");
        if (archiveName.isEmpty()) {
            throw Refusal.of("start.giveArchiveName");
        }
        String password = newPassword(visit, name);
        if (accounts(visit).find(name).isPresent()) {
            throw Refusal.of("admin.thatNameIsTaken");
        }
        useLink(visit);
        // The account goes first: a new name starts a remap, which it would have to wait for.
        if (!accounts(visit).add(name, Role.ADMIN, password)) {
            throw new HttpError(409, visit.text("admin.thatNameIsTaken"));
        }
        logIn(visit, name);
        new SettingsSaver(archive).save(SettingsEdit.ofArchive().set("name", archiveName));
        visit.redirect(visit.link(archive.collections().isEmpty() ? Route.IMPORT_FORM : Route.OVERVIEW));
    }

    private static void letIn(Visit visit, List<String> admins) {
        String name = Accounts.normal(visit.form().text("name"));
        if (!admins.contains(name)) {
            throw Refusal.of("start.chooseAnAdmin");
        }
        boolean forgotten = !(visit.form().text("password") + visit.form().text("again")).isEmpty();
        String password = forgotten ? newPassword(visit, name) : "";
        useLink(visit);
        if (forgotten) {
            accounts(visit).replace(name, Role.ADMIN, password);
        }
        logIn(visit, name);
        visit.redirect(visit.link(Route.OVERVIEW));
    }

    private static String newPassword(Visit visit, String name) {
        String password = visit.form().text("password");
        Accounts.problem(name, password).ifPresent(problem -> {
            throw new Refusal(problem, null);
        });
        if (!password.equals(visit.form().text("again"))) {
            throw Refusal.of("admin.twoNewPasswordsDiffer");
        }
        return password;
    }

    private static void useLink(Visit visit) {
        if (!Hosting.of(visit).links().use(visit.form().text("key"))) {
            throw new HttpError(403, visit.text("start.linkIsSpent", LoginLinks.LIFE.toMinutes()));
        }
    }

    private static void logIn(Visit visit, String name) {
        visit.pass().logIn(accounts(visit).find(name).orElseThrow(visit::notFound));
    }

    private static void turnAway(Visit visit) {
        visit.show(403, "spent", visit.text("start.linkIsSpent", LoginLinks.LIFE.toMinutes()));
    }

    private static List<String> admins(Visit visit) {
        return accounts(visit).all().stream()
                .filter(Account::isAdmin)
                .map(Account::name)
                .toList();
    }

    private static Accounts accounts(Visit visit) {
        return new Accounts(visit.archive().ledger());
    }
}
