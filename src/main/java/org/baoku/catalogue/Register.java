package org.baoku.catalogue;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.baoku.profile.Profile;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;

/** The who's who, the chronicle and the subjects: collections like any other, known by the class that their mapping gives. */
public enum Register {
    WHOS_WHO(Terms.schema("Person")),
    CHRONICLE(Terms.schema("Event")),
    @Internal
    SUBJECTS(Terms.skos("Concept"));

    private static final String R2RML = "http://www.w3.org/ns/r2rml#";

    private final String type;

    Register(Node type) {
        this.type = type.getURI();
    }

    public List<Collection> collections(Archive archive) {
        return archive.collections().stream()
                .filter(collection -> fits(collection.profile()))
                .toList();
    }

    /** The archive's first such collection. If it has none, starts one, named after its profile. */
    public Collection start(Archive archive) {
        archive.refresh();
        return collections(archive).stream().findFirst().orElseGet(() -> {
            String profile = archive.profiles().names().stream()
                    .filter(name -> archive.findCollection(name).isEmpty()
                            && fits(archive.profiles().get(name)))
                    .findFirst()
                    .orElseThrow(() -> Objection.of(
                            "records.noRegisterType",
                            type.replace(Terms.SCHEMA, "schema:").replace(Terms.SKOS, "skos:")));
            Collection started = archive.collectionWith(profile, Intake.of(profile));
            return archive.savingSettings(profile, started.intake(), () -> started);
        });
    }

    /** Whether the record itself has the class, and not just some part of it. */
    private boolean fits(Profile profile) {
        var mapping = new Statements(profile.mapping().triples());
        return mapping.subjects(Terms.iri(R2RML + "class"), Terms.iri(type)).stream()
                .flatMap(subjectMap -> mapping.about(subjectMap).stream())
                .anyMatch(triple -> triple.getObject().equals(Terms.literal("record-iri")));
    }
}
