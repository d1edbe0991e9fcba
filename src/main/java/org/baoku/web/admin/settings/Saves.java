package org.baoku.web.admin.settings;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.baoku.archive.Archive;
import org.baoku.archive.Failures;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.SettingsEdit;
import org.baoku.model.Refusal;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;

/** Saves the forms of the settings pages. One that must wait for an import goes on waiting after its request. */
final class Saves {
    private final SettingsSaver saver;
    /** Each account's last save that had to wait. */
    private final Map<String, CompletableFuture<Void>> late = new ConcurrentHashMap<>();

    Saves(Archive archive) {
        saver = new SettingsSaver(archive);
    }

    /** Goes on to the next page, or gives false and notes in the form why it cannot. */
    boolean save(Visit visit, SettingsForm form, SettingsEdit edit, Route back, Object... parameters) {
        try {
            saver.mistakes(edit).forEach((key, rule) -> form.reject(key, visit.text("settings.thisMust", rule)));
            if (form.hasMistakes()) {
                return false;
            }
            if (isSavedAtOnce(visit.account().name(), edit)) {
                goOn(visit, back, parameters);
            } else {
                visit.redirect(visit.link(Route.REMAP));
            }
            return true;
        } catch (Refusal | UncheckedIOException e) {
            form.refuse(visit.say(Failures.reason(e)));
            return false;
        }
    }

    /** To the remap's progress if the save has started one. */
    static void goOn(Visit visit, Route back, Object... parameters) {
        Archive archive = visit.archive();
        boolean remaps = archive.hasLedger() && !archive.drift().behind().isEmpty();
        visit.finish(remaps ? visit.link(Route.REMAP) : visit.link(back, parameters));
    }

    /** An account's saves are made in their order, so that its last word stands. */
    private boolean isSavedAtOnce(String account, SettingsEdit edit) {
        if (!edit.touchesIntake()) {
            saver.save(edit);
            late.computeIfPresent(account, (name, save) -> save.isDone() ? null : save);
            return true;
        }
        var waiting = new CompletableFuture<Boolean>();
        CompletableFuture<Void> earlier = lastOf(account);
        if (!earlier.isDone()) {
            waiting.complete(true);
        }
        CompletableFuture<Void> save = earlier.exceptionally(failure -> null)
                .thenRunAsync(() -> saver.save(edit, () -> waiting.complete(true)), Thread::startVirtualThread);
        late.put(account, save);
        try {
            CompletableFuture.anyOf(save, waiting).join();
        } catch (CompletionException e) {
            late.remove(account, save);
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return !waiting.isDone();
    }

    CompletableFuture<Void> lastOf(String account) {
        return late.getOrDefault(account, CompletableFuture.completedFuture(null));
    }
}
