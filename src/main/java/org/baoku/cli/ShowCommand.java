package org.baoku.cli;

import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.validate.ShaclReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Prints one record, as the public sees it.",
        footer = "%nExample:%n  baoku show sports/0001 --format dac")
final class ShowCommand extends BaokuCommand {
    @Parameters(paramLabel = "C/ID", description = "The collection and the record's id.")
    private String record;

    @Option(
            names = "--format",
            paramLabel = "F",
            defaultValue = "ttl",
            description = "dc, oai_dc, dac, rss1, rss2, nitf, ttl (the default), jsonld, nt, rdf or shacl.")
    private String formatId;

    @Override
    public Integer call() {
        Format format = Format.withId(formatId)
                .orElseThrow(() -> new Refusal("There is no format \"%s\". Choose one of: %s."
                        .formatted(formatId, String.join(", ", Format.ids()))));
        RecordKey key = RecordKey.parse(record);
        try (var archive = open()) {
            if (!format.isAvailableFor(archive.collection(key.collection()))) {
                throw new Refusal(
                        "The records of \"%s\" do not go to the union catalogue, so they have no %s. Choose another --format."
                                .formatted(key.collection(), format.id()));
            }
            RecordState state = archive.ledger().holdings().state(key);
            if (format == Format.SHACL && state.status() == Status.HELD) {
                reportHeld(archive, state);
                return Main.DONE;
            }
            if (!state.isPublished()) {
                throw unpublished(archive, state);
            }
            if (state.status() == Status.HELD) {
                terminal().err().println("A newer version is held. This is the one that is published.");
            }
            new RecordWriter(archive)
                    .write(
                            Publication.find(archive, key).orElseThrow(),
                            format,
                            terminal().out());
            return Main.DONE;
        }
    }

    private void reportHeld(Archive archive, RecordState state) {
        try (var report = new ShaclReport(terminal().out())) {
            archive.ledger().history().version(state.latest()).report().findings().stream()
                    .filter(finding -> !finding.staffOnly())
                    .forEach(finding -> report.add(archive.iris().record(state.key()), finding));
        }
    }

    private static Refusal unpublished(Archive archive, RecordState state) {
        RecordKey key = state.key();
        if (state.latest() == 0) {
            return archive.noSuchRecord(key);
        }
        if (state.status() == Status.WITHDRAWN) {
            return new Refusal("%s has been withdrawn. To see when: baoku history %1$s".formatted(key));
        }
        String reasons = archive.ledger().history().version(state.latest()).report().findings().stream()
                .filter(Finding::holds)
                .map(finding -> "\n  " + finding.describe(key.collection(), key.id()))
                .collect(Collectors.joining());
        return new Refusal(key + " is held, so it is not published. Mend it and ingest it again." + reasons);
    }
}
