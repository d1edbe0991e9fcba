package org.baoku.web.admin.settings;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.baoku.archive.Failures;
import org.baoku.ingest.RemapProgress;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.DatestampGuard;

/**
 * How far the records have followed the settings.
 *
 * @param isWaiting this account's last save is waiting for another change, and so is not made yet
 * @param unsaved why it then failed, or empty
 */
@Internal
public record RemapPage(boolean isWaiting, String unsaved, RemapProgress progress, long held) {
    static void show(Visit visit, Saves saves) {
        CompletableFuture<Void> save = saves.lastOf(visit.account().name());
        boolean isWaiting = !save.isDone();
        String unsaved = save.isCompletedExceptionally() ? visit.say(Failures.reason(save.exceptionNow())) : "";
        RemapProgress progress = progress(visit);
        long held = progress.stage() != RemapProgress.Stage.IN_LINE
                ? 0
                : visit.archive().collections().stream()
                        .mapToLong(each -> visit.archive()
                                .ledger()
                                .holdings()
                                .counts(each.name())
                                .held())
                        .sum();
        visit.show("settings/remap", new RemapPage(isWaiting, unsaved, progress, held));
    }

    public static RemapProgress progress(Visit visit) {
        return visit.ctx().appData(DatestampGuard.REMAP).progress();
    }

    public static String describe(Visit visit, RemapProgress progress) {
        String titles = progress.collections().stream()
                .map(name -> visit.archive()
                        .findCollection(name)
                        .map(it -> it.settings().title())
                        .orElse(name))
                .collect(Collectors.joining(visit.text("settings.comma")));
        return switch (progress.stage()) {
            case IN_LINE -> visit.text("settings.remapDone");
            case DUE -> visit.text("settings.remapDue", titles);
            case WAITING -> visit.text("settings.remapWaiting", titles);
            case RUNNING -> visit.text("settings.remapRunning", titles, progress.done(), progress.total());
            case FAILED -> visit.text("settings.remapFailed", titles);
        };
    }
}
