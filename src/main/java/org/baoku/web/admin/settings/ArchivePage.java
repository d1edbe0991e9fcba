package org.baoku.web.admin.settings;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.baoku.archive.Failures;
import org.baoku.config.Settings;
import org.baoku.config.SettingsEdit;
import org.baoku.model.Refusal;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.site.own.Branding;

/** The settings of the whole archive. */
record ArchivePage(Saves saves) {
    private static final String TEMPLATE = "settings/archive";

    void show(Visit visit) {
        visit.show(TEMPLATE, new SettingsForm(saved(visit.archive().settings())));
    }

    void save(Visit visit) {
        var form = new SettingsForm(saved(visit.archive().settings()), visit.form());
        var logos = new LogoFiles(visit.archive().folder());
        takeLogo(visit, form, logos);
        TileBoxes.takeChoice(visit.form(), form);
        var edit = SettingsEdit.ofArchive();
        form.changes().forEach((key, value) -> {
            if (value.isEmpty() && !key.matches("logo|colour|about|map-.*")) {
                form.reject(key, visit.text("settings.required"));
            }
            edit.set(key, key.equals("colour") && value.equals(Branding.OWN_COLOUR) ? "" : value);
        });
        if (form.changes().containsKey("suggestions")) {
            edit.turn("suggestions", Boolean.parseBoolean(form.value("suggestions")));
        }
        if (form.changes().containsKey("base-url") && !form.changes().containsKey("repository-id")) {
            // Unless it is written down, it follows the address, and every OAI identifier would change.
            edit.set("repository-id", form.value("repository-id"));
        }
        if (!saves.save(visit, form, edit, Route.SETTINGS)) {
            visit.show(422, TEMPLATE, form);
        } else if (form.changes().containsKey("logo")) {
            logos.removeAllBut(form.value("logo"));
        }
    }

    /** An upload is kept at once, so that a mistake in another box does not lose it. */
    private static void takeLogo(Visit visit, SettingsForm form, LogoFiles logos) {
        Form posted = visit.form();
        if (!posted.tooLarge().isEmpty()) {
            form.reject("logo", visit.text("settings.logoLarge", visit.route().uploadMegabytes()));
        } else if (!posted.uploads("logo-file").isEmpty()) {
            try {
                form.set(
                        "logo",
                        logos.keep(posted.uploads("logo-file").getFirst().content()));
            } catch (Refusal | UncheckedIOException e) {
                form.reject("logo", visit.say(Failures.reason(e)));
            }
        } else if (posted.has("no-logo")) {
            form.set("logo", "");
        }
    }

    private static Map<String, String> saved(Settings settings) {
        return TileBoxes.added(
                Map.of(
                        "name", settings.name(),
                        "base-url", settings.baseUrl(),
                        "admin-email", settings.adminEmail(),
                        "repository-id", settings.repositoryId(),
                        "logo", Objects.toString(settings.appearance().logo(), ""),
                        "colour", Objects.toString(settings.appearance().colour(), Branding.OWN_COLOUR),
                        "suggestions", String.valueOf(settings.appearance().suggestions()),
                        "about", settings.appearance().about()),
                settings);
    }
}
