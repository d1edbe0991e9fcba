package org.baoku.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Setup;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.plan.IngestPlan.Origin;
import org.baoku.source.Source;
import org.baoku.tableprofile.TableProfile;
import org.jspecify.annotations.Nullable;

/** Finds or starts the collection that a source belongs in. Its plans can be run until it is closed. */
@Internal
public final class Planner implements AutoCloseable {
    /** A source of the same name is another table if its collection reads less than this share of its headings. */
    private static final double SAME_TABLE = 0.5;

    /** Opens the source, with what a collection knows of its headings and of its last harvest. */
    public interface Opener {
        Source open(@Nullable Collection collection);
    }

    private final Archive archive;
    private final Opener opener;

    /** By the name of the collection that it was read for, or by empty text. */
    private final Map<String, SurveyedSource> read = new HashMap<>();

    private Observer observer = Observer.NONE;

    public Planner(Archive archive, Opener opener) {
        this.archive = archive;
        this.opener = opener;
    }

    /** A collection, which need not exist yet. */
    public record Destination(String collection, @Nullable String title) {
        /** A new one, called after a source. */
        public static Destination after(Archive archive, String source) {
            return titled(archive, new CollectionNames(archive, source).title());
        }

        /** A new one. What can stand in a URL is its name, and anything else its title. */
        public static Destination called(Archive archive, String typed) {
            if (archive.collections().stream()
                    .anyMatch(it -> it.name().equalsIgnoreCase(typed)
                            || it.settings().title().equals(typed))) {
                throw Refusal.of("plan.nameIsInUse", typed);
            }
            return typed.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
                    ? new Destination(typed, null)
                    : titled(archive, typed);
        }

        private static Destination titled(Archive archive, String title) {
            return new Destination(new CollectionNames(archive, title).unusedName(title), title);
        }
    }

    /** It may be asked again, with other wishes, and does not read the source again for that. */
    public IngestPlan plan(Wishes wishes, Observer observer) {
        Destination to = destination(wishes, observer);
        return archive.findCollection(to.collection)
                .map(collection -> into(collection, wishes))
                .orElseGet(() -> start(to.collection, to.title, wishes));
    }

    /** The collection that the wishes name; or else the one that took an earlier version of the source; or a new one. */
    public Destination destination(Wishes wishes, Observer observer) {
        this.observer = observer;
        String named = wishes.collection();
        if (named != null) {
            return new Destination(named, wishes.title());
        }
        var names = new CollectionNames(archive, opener.open(null).describe());
        String profile = wishes.options().profile();
        for (Collection earlier : wishes.title() == null ? names.earlier() : List.<Collection>of()) {
            if (profile.isEmpty() || profile.equals(earlier.profile().name())) {
                SurveyedSource source = survey(earlier);
                if (source.rows().isHarvest() || source.knownTo(earlier) >= SAME_TABLE || source.hasAllOf(earlier)) {
                    return new Destination(earlier.name(), null);
                }
            }
        }
        return Destination.titled(archive, Optional.ofNullable(wishes.title()).orElse(names.title()));
    }

    private IngestPlan into(Collection saved, Wishes wishes) {
        if (!TableProfile.isOne(saved.profile())) {
            return asGiven(
                    Ingest.collection(archive, saved.name(), wishes.options()),
                    Setup.none(archive),
                    read.get(saved.name()),
                    wishes);
        }
        Ingest.intake(archive, saved.name(), wishes.options());
        return new NextTable(archive, saved, survey(saved), wishes).plan();
    }

    private IngestPlan start(String name, @Nullable String title, Wishes wishes) {
        var start = new NewCollection(archive, name, title, wishes);
        if (wishes.options().profile().isEmpty()) {
            return start.planFor(survey(null));
        }
        var setup = new Setup(archive, List.of(), start.titleSetting());
        return asGiven(setup.collection(name, Ingest.intake(archive, name, wishes.options())), setup, null, wishes);
    }

    private IngestPlan asGiven(Collection collection, Setup setup, @Nullable SurveyedSource surveyed, Wishes wishes) {
        if (wishes.opensOrCloses()) {
            throw Refusal.of("plan.notFromTable", collection.profile().name());
        }
        Source source = surveyed != null ? surveyed.rows() : opener.open(collection);
        return new IngestPlan(collection, wishes.options(), setup, source, Origin.GIVEN, List.of(), List.of());
    }

    private SurveyedSource survey(@Nullable Collection collection) {
        return read.computeIfAbsent(
                collection == null ? "" : collection.name(),
                name -> SurveyedSource.read(opener.open(collection), observer));
    }

    @Override
    public void close() {
        read.values().forEach(SurveyedSource::close);
    }
}
