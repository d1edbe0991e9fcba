package org.baoku.plan;

import java.util.ArrayList;
import java.util.List;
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
    private final List<SurveyedSource> read = new ArrayList<>();
    private Observer observer = Observer.NONE;

    public Planner(Archive archive, Opener opener) {
        this.archive = archive;
        this.opener = opener;
    }

    public IngestPlan plan(Wishes wishes, Observer observer) {
        this.observer = observer;
        String named = wishes.collection();
        if (named != null) {
            return archive.findCollection(named)
                    .map(collection -> into(collection, null, wishes))
                    .orElseGet(() -> start(named, wishes.title(), wishes));
        }
        var names = new CollectionNames(archive, opener.open(null).describe());
        String title = Optional.ofNullable(wishes.title()).orElse(names.title());
        String profile = wishes.options().profile();
        for (Collection earlier : wishes.title() == null ? names.earlier() : List.<Collection>of()) {
            if (profile.isEmpty() || profile.equals(earlier.profile().name())) {
                SurveyedSource source = survey(earlier);
                if (source.rows().isHarvest() || source.knownTo(earlier) >= SAME_TABLE || source.hasAllOf(earlier)) {
                    return into(earlier, source, wishes);
                }
            }
        }
        return start(names.unusedName(title), title, wishes);
    }

    private IngestPlan into(Collection saved, @Nullable SurveyedSource surveyed, Wishes wishes) {
        if (!TableProfile.isOne(saved.profile())) {
            return asGiven(
                    Ingest.collection(archive, saved.name(), wishes.options()), Setup.none(archive), surveyed, wishes);
        }
        Ingest.intake(archive, saved.name(), wishes.options());
        return new NextTable(archive, saved, surveyed != null ? surveyed : survey(saved), wishes).plan();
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
            throw new Refusal(("--staff-only and --public correct a profile made from a table, and \"%s\" is none. Run "
                            + "baoku profile copy %1$s %1$s, and put in or take out bk:staffOnly in rml/%1$s.ttl.")
                    .formatted(collection.profile().name()));
        }
        Source source = surveyed != null ? surveyed.rows() : opener.open(collection);
        return new IngestPlan(collection, wishes.options(), setup, source, Origin.GIVEN, List.of(), List.of());
    }

    private SurveyedSource survey(@Nullable Collection collection) {
        read.add(SurveyedSource.read(opener.open(collection), observer));
        return read.getLast();
    }

    @Override
    public void close() {
        read.forEach(SurveyedSource::close);
    }
}
