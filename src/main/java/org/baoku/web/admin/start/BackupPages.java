package org.baoku.web.admin.start;

import io.javalin.http.Context;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import org.baoku.archive.Archive;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.BackupSettings;
import org.baoku.config.SettingsEdit;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.upkeep.Backup;
import org.baoku.upkeep.BackupFolder;
import org.baoku.upkeep.DailyBackups;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** Downloading a backup, and setting up the daily ones. */
@Internal
public final class BackupPages {
    /** The backups, and what the form last held. Its problem is empty text at first. */
    @Internal
    public record Page(DailyBackups.Status status, String folder, String kept, String problem) {}

    private BackupPages() {}

    /** The last backup's age, as a sentence. */
    public static String age(Visit visit, DailyBackups.Status status) {
        Duration age = status.age();
        if (age == null) {
            return visit.text("backup.noneYet");
        }
        return age.toDays() > 0
                ? visit.text("backup.daysOld", age.toDays())
                : visit.text("backup.hoursOld", age.toHours());
    }

    /** What went wrong with the last daily backup, or empty text. */
    public static String failure(Visit visit) {
        Bilingual problem = status(visit).problem();
        return problem == null ? "" : visit.say(problem);
    }

    public static String exampleFolder() {
        return File.separatorChar == '\\' ? "D:\\Baoku-backups" : "/backups/baoku";
    }

    static void show(Visit visit) {
        BackupSettings settings = visit.archive().settings().backups();
        visit.show(
                "backups",
                new Page(status(visit), Objects.toString(settings.folder(), ""), String.valueOf(settings.kept()), ""));
    }

    static void save(Visit visit) {
        // Windows puts a copied path in quotes.
        String folder = Text.clean(visit.form().text("folder")).replaceFirst("^\"(.*)\"$", "$1");
        String kept = Text.clean(visit.form().text("kept"));
        boolean now = visit.form().text("action").equals("now");
        try {
            if (!kept.matches("0*[1-9]\\d{0,3}")) {
                throw Refusal.of("backup.keptIsNotANumber");
            }
            if (!folder.isEmpty()) {
                new BackupFolder(visit.archive(), folder).prepare();
            } else if (now) {
                throw Refusal.of("backup.nameAFolder");
            }
            new SettingsSaver(visit.archive())
                    .save(SettingsEdit.ofArchive()
                            .set("backup-folder", folder)
                            .set("backups-kept", Integer.parseInt(kept)));
        } catch (Refusal refusal) {
            visit.show(422, "backups", new Page(status(visit), folder, kept, visit.say(refusal.reason())));
            return;
        }
        if (now) {
            Hosting.of(visit).backups().takeSoon();
        } else {
            Hosting.of(visit).backups().lookSoon();
        }
        visit.redirect(visit.link(Route.BACKUPS, "done", 1));
    }

    /** A failure after the first byte breaks the connection, so that no browser takes a part for the whole. */
    static void download(Visit visit) throws IOException {
        Archive archive = visit.archive();
        var today = LocalDate.ofInstant(
                archive.clock().instant(), archive.settings().timeZone());
        Context ctx = visit.ctx();
        try {
            Backup.stream(archive, () -> {
                visit.attachment("baoku-" + today + ".zip", "application/zip").disableCompression();
                ctx.res().flushBuffer();
                return ctx.outputStream();
            });
        } catch (IOException | RuntimeException e) {
            if (ctx.res().isCommitted()) {
                ServletContextRequest.getServletContextRequest(ctx.req())
                        .getServletChannel()
                        .abort(e);
            }
            throw e;
        }
    }

    private static DailyBackups.Status status(Visit visit) {
        return Hosting.of(visit).backups().status();
    }
}
