package org.baoku.web.admin.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.config.HarvestSettings;
import org.baoku.config.HarvestSettings.Every;
import org.baoku.imports.Harvests;
import org.baoku.imports.Harvests.Entry;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.plan.Planner.Destination;
import org.baoku.source.oai.Repository;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.jspecify.annotations.Nullable;

/** The repositories that are harvested. Only a posted form makes the server ask one anything. */
@Internal
public record HarvestPages(Harvests harvests) {

    /**
     * The list, and the form for one more.
     *
     * @param repository the one at the address that was typed, once it has answered
     */
    public record Page(List<Entry> entries, Optional<Repository> repository, String problem) {}

    void show(Visit visit) {
        visit.show("harvests", new Page(harvests.all(), Optional.empty(), ""));
    }

    void save(Visit visit) {
        Optional<Repository> repository = Optional.empty();
        try {
            switch (visit.form().text("action")) {
                case "again" -> again(visit, entry(visit));
                case "schedule" -> schedule(visit, entry(visit));
                case "forget" -> harvests.forget(entry(visit));
                default -> {
                    String url = Harvests.webAddress(Text.clean(visit.form().text("url")));
                    repository = Optional.of(
                            Repository.at(url, visit.archive().settings().adminEmail()));
                    if (!visit.form().text("action").equals("start")) {
                        visit.show("harvests", new Page(harvests.all(), repository, ""));
                        return;
                    }
                    start(visit, repository.orElseThrow());
                }
            }
            visit.redirect(visit.link(Route.HARVESTS));
        } catch (Refusal refusal) {
            visit.show(422, "harvests", new Page(harvests.all(), repository, visit.say(refusal.reason())));
        }
    }

    private void start(Visit visit, Repository repository) {
        Form form = visit.form();
        String set = Text.clean(form.text("set"));
        String name = Stream.of(
                        form.text("name"),
                        repository.sets().getOrDefault(set, ""),
                        repository.name(),
                        repository.baseUrl())
                .map(Text::clean)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        Destination to = Destination.called(visit.archive(), name);
        if (harvests.all().stream()
                .anyMatch(entry -> entry.underWay() && entry.collection().equals(to.collection()))) {
            throw Refusal.of("harvests.isRunning");
        }
        harvests.ask(
                to,
                new HarvestSettings(repository.baseUrl(), set.isEmpty() ? null : set, every(form)),
                visit.account().name());
    }

    private void again(Visit visit, Entry entry) {
        harvests.ask(
                entry.last().map(run -> run.to()).orElseGet(() -> new Destination(entry.collection(), null)),
                entry.from(),
                visit.account().name());
    }

    private void schedule(Visit visit, Entry entry) {
        harvests.settle(
                entry.collection(),
                new HarvestSettings(entry.from().url(), entry.from().set(), every(visit.form())));
    }

    private Entry entry(Visit visit) {
        return harvests.all().stream()
                .filter(entry -> entry.collection().equals(visit.parameter("collection")))
                .findFirst()
                .orElseThrow(visit::notFound);
    }

    private static @Nullable Every every(Form form) {
        return Stream.of(Every.values())
                .filter(every -> every.name().equalsIgnoreCase(form.text("every")))
                .findFirst()
                .orElse(null);
    }
}
