package org.baoku.archive;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.config.Settings;
import org.baoku.ledger.Offer;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.profile.Profile;
import org.baoku.rdf.Iris;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.view.View;
import org.jspecify.annotations.Nullable;

/** A collection, with the archive's settings and its profile as they were when it was asked for. */
public record Collection(Settings archive, CollectionSettings settings, Profile profile) {
    /** The metadata prefixes of OAI-PMH. */
    static final List<String> HARVESTED = List.of("oai_dc", "dac", "nitf", "edm");

    public Collection {
        Intake intake = settings.intake();
        List<String> known = profile.columnNames();
        Stream.of(
                        intake.columns().keySet(),
                        intake.defaults().keySet(),
                        settings.html().named(),
                        settings.escapes().named())
                .flatMap(names -> names.stream())
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw Refusal.of(
                            "archive.noSuchColumn",
                            settings.name(),
                            profile.name(),
                            name,
                            Spelling.suggestion(name, known));
                });
    }

    public String name() {
        return settings.name();
    }

    public Intake intake() {
        return settings.intake();
    }

    public Iris iris() {
        return new Iris(archive.baseUrl());
    }

    public RecordKey key(String id) {
        return new RecordKey(name(), id);
    }

    /** The part of a record's OAI identifier that follows the repository's. */
    public String oaiId(String id) {
        String local = settings.oaiId().replace("{collection}", name()).replace("{id}", id);
        return Iris.encode(local, "-._~!*'();/?:@&=+$,");
    }

    /** The union catalogue's paths for a record of a year. Those that need the year are left out if it has none. */
    public List<String> catalogPaths(@Nullable Integer year) {
        return catalogPaths(settings.catalog(), year);
    }

    @Internal
    public static List<String> catalogPaths(List<String> catalog, @Nullable Integer year) {
        return catalog.stream()
                .filter(path -> year != null || !path.contains("{year}"))
                .map(path -> path.replace("{year}", String.valueOf(year)))
                .toList();
    }

    /** Runs the profile's query for a format. */
    public View view(String format, String id, RecordGraph graph) {
        Map<String, Node> given = Map.of(
                "page", Terms.iri(iris().page(key(id))),
                "archiveUrl", Terms.iri(archive.baseUrl()),
                "archiveName", Terms.literal(archive.name()),
                "institution", Terms.literal(settings.institution()),
                "project", Terms.literal(settings.project()));
        return profile.query(format).run(graph, given);
    }

    /** A digest of what shows in a record's formats without being in its graph. */
    public String presentation() {
        return Recipes.presentation(this);
    }

    /** A digest of all that decides what becomes of a submission. While it stays the same, so does the result. */
    public String recipe() {
        return Recipes.of(this);
    }

    @Internal
    public Offer offer() {
        return new Offer(
                archive.repositoryId(),
                profile.unionCatalog() ? HARVESTED : List.of(),
                settings.title(),
                settings.catalog());
    }
}
