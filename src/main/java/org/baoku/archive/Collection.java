package org.baoku.archive;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.config.Settings;
import org.baoku.model.Digest;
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
    public Collection {
        Intake intake = settings.intake();
        List<String> known = profile.columnNames();
        Stream.concat(intake.columns().keySet().stream(), intake.defaults().keySet().stream())
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal(
                            "Collection \"%s\": the profile \"%s\" has no column \"%s\".%s To see them all: baoku profile show %2$s"
                                    .formatted(settings.name(), profile.name(), name, Spelling.suggest(name, known)));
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
        return settings.catalog().stream()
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
        var digest = new Digest()
                .add(archive.name())
                .add(archive.baseUrl())
                .add(archive.repositoryId())
                .add(archive.timeZone().getId())
                .add(settings.oaiId())
                .add(settings.institution())
                .add(settings.project())
                .add(settings.catalog().toString());
        new TreeMap<>(profile.queries()).values().forEach(query -> digest.add(query.digest()));
        return digest.hex();
    }

    /** A digest of all that decides what becomes of a submission. While it stays the same, so does the result. */
    public String recipe() {
        Intake intake = intake();
        return Digest.of(
                presentation(),
                profile.fingerprint(),
                settings.title(),
                settings.calendar().name(),
                String.valueOf(intake.dateOrder()),
                intake.columns().toString(),
                intake.defaults().toString());
    }
}
