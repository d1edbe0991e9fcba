package org.baoku.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.ingest.Setup;
import org.baoku.model.Bilingual;
import org.baoku.model.Calendar;
import org.baoku.model.Refusal;
import org.baoku.plan.IngestPlan.Origin;
import org.baoku.profile.Definition;
import org.baoku.roles.Columns;
import org.baoku.source.rows.FittingProfile;
import org.baoku.tableprofile.TableProfile;
import org.jspecify.annotations.Nullable;

/** Plans a source's first ingest: under a built-in profile if its headings are plainly that one's, or else its own. */
record NewCollection(Archive archive, String name, @Nullable String title, Wishes wishes) {
    NewCollection {
        CollectionSettings.withDefaults(name, "", wishes.options());
    }

    IngestPlan planFor(SurveyedSource source) {
        if (source.survey().rows() == 0 && !source.rows().isHarvest()) {
            throw Refusal.of("plan.noRows", source.name());
        }
        Calendar calendar = Columns.likelyCalendar(source.survey(), source.headings());
        var columns = new Columns(source.survey(), source.headings(), calendar);
        if (source.rows().isHarvest()) {
            return gentleCopy(BuiltinMatch.DUBLIN_CORE, source, columns, calendar);
        }
        Optional<FittingProfile> fitting = source.rows().original().fitting();
        if (fitting.isPresent() && !wishes.opensOrCloses()) {
            Intake options = Intake.of(fitting.get().profile()).overriddenBy(wishes.options());
            return plan(
                    options,
                    setup(List.of(), calendar),
                    Origin.BUILT_IN,
                    source,
                    columns,
                    fitting.get().notes());
        }
        Optional<BuiltinMatch> special = wishes.opensOrCloses()
                ? Optional.empty()
                : BuiltinMatch.special(archive, name, wishes.options(), source);
        if (special.isPresent()) {
            String profile = special.get().profile().name();
            return special.get().complete()
                    ? builtIn(profile, source, columns, calendar)
                    : gentleCopy(profile, source, columns, calendar);
        }
        FirstRoles roles = FirstRoles.guess(source, columns, wishes);
        return wishes.revision() == null && roles.arePlainDublinCore(columns) && fitsDublinCore(source)
                ? builtIn(BuiltinMatch.DUBLIN_CORE, source, columns, calendar)
                : made(roles, source, columns, calendar);
    }

    Map<String, String> titleSetting() {
        return title == null || title.equals(name) ? Map.of() : Map.of("title", title);
    }

    private boolean fitsDublinCore(SurveyedSource source) {
        return BuiltinMatch.with(BuiltinMatch.DUBLIN_CORE, archive, name, wishes.options(), source)
                .filter(match -> source.knownTo(match.collection()) == 1 && match.holdsNoRow(archive, source))
                .isPresent();
    }

    private IngestPlan builtIn(String profile, SurveyedSource source, Columns columns, Calendar calendar) {
        return plan(
                Intake.of(profile).overriddenBy(wishes.options()),
                setup(List.of(), calendar),
                Origin.BUILT_IN,
                source,
                columns,
                List.of());
    }

    /** The built-in profile would hold every record, for want of a field that only the union catalogue needs. */
    private IngestPlan gentleCopy(String builtIn, SurveyedSource source, Columns columns, Calendar calendar) {
        String profile = new CollectionNames(archive, source.name()).unusedProfileName(name);
        Setup setup = setup(LenientProfile.of(builtIn, profile), calendar);
        return plan(
                Intake.of(profile).overriddenBy(wishes.options()), setup, Origin.COPIED, source, columns, List.of());
    }

    private IngestPlan made(FirstRoles roles, SurveyedSource source, Columns columns, Calendar calendar) {
        String profile = new CollectionNames(archive, source.name()).unusedProfileName(name);
        List<Definition> files = TableProfile.start(
                        profile, title == null ? name : title, source.name(), archive.profiles())
                .filesFor(columns, roles.all(), Corrections.namedIn(wishes.options()), wishes.layout(roles.all()));
        Intake options =
                Intake.of(profile).overriddenBy(Corrections.withoutRoles(wishes.options(), profile, roles.key()));
        return plan(options, setup(files, calendar), Origin.MADE, source, columns, roles.notes());
    }

    private Setup setup(List<Definition> files, Calendar calendar) {
        var settings = new HashMap<>(titleSetting());
        if (calendar == Calendar.GREGORIAN) {
            settings.put("calendar", "gregorian");
        }
        return new Setup(archive, files, settings);
    }

    private IngestPlan plan(
            Intake options, Setup setup, Origin origin, SurveyedSource source, Columns columns, List<Bilingual> notes) {
        Collection collection = setup.collection(name, options);
        return new IngestPlan(
                collection,
                options,
                setup,
                source.rows(),
                origin,
                ColumnUse.of(collection, columns, source.survey()),
                notes);
    }
}
