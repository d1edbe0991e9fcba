package org.baoku.web.admin.start;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;

/** Gives this package's routes their actions. */
@Internal
public final class StartRoutes {
    /** Time for the browser to fetch the last page's stylesheet. */
    private static final Duration BEFORE_STOP = Duration.ofSeconds(2);

    private StartRoutes() {}

    public static Action action(Route route) {
        return switch (route) {
            case WELCOME -> WelcomePage::show;
            case ENTER -> WelcomePage::enter;
            case STOP -> StartRoutes::stop;
            case BACKUPS -> BackupPages::show;
            case SAVE_BACKUPS -> BackupPages::save;
            case DOWNLOAD_BACKUP -> BackupPages::download;
            default -> throw new IllegalArgumentException(route.name());
        };
    }

    private static void stop(Visit visit) {
        Runnable stop = Hosting.of(visit).stop();
        if (stop == null) {
            throw new HttpError(422, visit.text("start.aServiceIsNotStoppedHere"));
        }
        visit.show("stopped", "");
        CompletableFuture.delayedExecutor(BEFORE_STOP.toMillis(), TimeUnit.MILLISECONDS)
                .execute(stop);
    }
}
