package org.baoku.cli;

import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.validate.ShaclReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show")
final class ShowCommand extends BaokuCommand {
    @Parameters(paramLabel = "C/ID")
    private String record;

    @Option(names = "--format", paramLabel = "F", defaultValue = "ttl")
    private String formatId;

    @Override
    public Integer call() {
        Format format = Format.withId(formatId)
                .orElseThrow(() -> Refusal.of("cli.noFormat", formatId, String.join(", ", Format.ids())));
        RecordKey key = RecordKey.parse(record);
        try (var archive = open()) {
            format.requireAvailableFor(archive.collection(key.collection()));
            RecordState state = archive.ledger().holdings().state(key);
            if (format == Format.SHACL && state.status() == Status.HELD) {
                reportHeld(archive, state);
                return Main.DONE;
            }
            if (!state.isPublished()) {
                throw unpublished(archive, state);
            }
            if (state.status() == Status.HELD) {
                terminal().tell("cli.newerHeld");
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

    private Refusal unpublished(Archive archive, RecordState state) {
        RecordKey key = state.key();
        if (state.latest() == 0) {
            return archive.noSuchRecord(key);
        }
        if (state.status() == Status.WITHDRAWN) {
            return Refusal.of("cli.isWithdrawn", key);
        }
        Version version = archive.ledger().history().version(state.latest());
        if (version.waitsUntil().isPresent()) {
            return Refusal.of("cli.isWaiting", key, version.waitsUntil().get());
        }
        if (version.staffStatus() == StaffStatus.DRAFT) {
            return Refusal.of("cli.isDraft", key);
        }
        String reasons = version.report().findings().stream()
                .filter(Finding::holds)
                .map(finding -> "\n  "
                        + finding.describe(
                                Bilingual.same(key.collection()),
                                key.id(),
                                terminal().texts()))
                .collect(Collectors.joining());
        return Refusal.of("cli.isHeld", key, reasons);
    }
}
