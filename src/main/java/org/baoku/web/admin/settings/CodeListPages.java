package org.baoku.web.admin.settings;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.archive.Failures;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.CodeListEntries;
import org.baoku.profile.CodeLists;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;

/** The code lists, and the form of one. */
@Internal
public final class CodeListPages {
    /** A list, and the collections whose forms offer it. */
    public record Use(CodeLists.Named named, List<Collection> collections) {}

    public record Page(CodeLists.Named named, SettingsForm form, boolean allowsOther) {}

    private CodeListPages() {}

    static void show(Visit visit) {
        if (visit.parameter("list").isEmpty()) {
            visit.show("settings/codeLists", uses(visit.archive()));
        } else {
            CodeLists.Named named = named(visit);
            visit.show(
                    "settings/codeList",
                    new Page(named, new SettingsForm(saved(named)), named.list().allowsOther()));
        }
    }

    static void save(Visit visit) {
        Archive archive = visit.archive();
        CodeLists.Named named = named(visit);
        var form = new SettingsForm(saved(named), visit.form());
        boolean allowsOther = visit.form().has("allows-other");
        try {
            new CodeLists(archive.folder())
                    .save(
                            named,
                            visit.form().text("version"),
                            CodeListEntries.read(form.value("values"), allowsOther),
                            archive.collections().stream()
                                    .map(Collection::profile)
                                    .toList());
            archive.refresh();
            Saves.goOn(visit, Route.CODE_LISTS, "list", named.iri());
        } catch (Refusal | UncheckedIOException e) {
            form.reject("values", visit.say(Failures.reason(e)));
            visit.show(422, "settings/codeList", new Page(named, form, allowsOther));
        }
    }

    private static List<Use> uses(Archive archive) {
        return CodeLists.all(archive.profiles()).stream()
                .map(named -> new Use(
                        named,
                        archive.collections().stream()
                                .filter(each -> !named.columnsIn(each.profile()).isEmpty())
                                .toList()))
                .sorted(Comparator.comparing(use -> use.collections.isEmpty()))
                .toList();
    }

    private static CodeLists.Named named(Visit visit) {
        return CodeLists.all(visit.archive().profiles()).stream()
                .filter(named -> named.iri().equals(visit.parameter("list")))
                .findFirst()
                .orElseThrow(visit::notFound);
    }

    private static Map<String, String> saved(CodeLists.Named named) {
        return Map.of("values", CodeListEntries.of(named.list()).text());
    }
}
