package org.baoku.upkeep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.ledger.Version;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Texts;
import org.baoku.publish.Publisher;
import org.baoku.rdf.RecordGraph;

/** Reads the whole ledger, compares TDB2 and Lucene with it, and verifies every file's checksum. */
public final class ArchiveCheck {
    private static final int MOST_PROBLEMS = 100;

    private final Archive archive;
    private final Publisher publisher;
    private final PublicRecords ledger;
    private final Texts texts;
    private final List<String> problems = new ArrayList<>();
    private long records;
    private long files;

    public ArchiveCheck(Archive archive, Publisher publisher) {
        this(archive, publisher, Texts.ENGLISH);
    }

    /** One that words its problems in a language. */
    @Internal
    public ArchiveCheck(Archive archive, Publisher publisher, Texts texts) {
        this.texts = texts;
        this.archive = archive;
        this.publisher = publisher;
        this.ledger = archive.ledger().published();
    }

    public CheckReport run() {
        archive.ledger().damage().forEach(damage -> report(texts.text("check.ledgerIsDamaged", damage)));
        checkFiles();
        try {
            publisher.catchUpHere();
            checkStores();
        } catch (Refusal outside) {
            report(texts.of(outside.reason()));
        } catch (RuntimeException | InternalError e) {
            report(texts.text("check.storesCannotBeRead", e));
        }
        return new CheckReport(records, files, problems);
    }

    /** Old versions count too, since an undo may bring their files back. */
    private void checkFiles() {
        var seen = new HashSet<String>();
        archive.ledger().history().versions(1, Long.MAX_VALUE).forEach(version -> {
            for (StoredFile file : version.submission().files()) {
                if (seen.add(file.sha256())) {
                    files++;
                    archive.files()
                            .fault(file)
                            .ifPresentOrElse(
                                    problem -> report(version.key() + ": " + texts.of(problem)),
                                    () -> archive.files().remakeDerived(file));
                }
                if (hasOutdatedFlaw(version, file)) {
                    report(texts.text("check.canBeShownNow", version.key(), file.name()));
                }
            }
        });
    }

    private boolean hasOutdatedFlaw(Version version, StoredFile file) {
        return !file.contents().flaws().isEmpty()
                && archive.ledger().holdings().state(version.key()).latest() == version.number()
                && archive.files().problem(file).isEmpty()
                && !archive.files().examine(file).equals(file);
    }

    /**
     * The stores go on following the ledger meanwhile, so that a withdrawal does not wait for a check. A record that
     * changes is then past the position at which the check began, and is passed over.
     */
    private void checkStores() {
        long position =
                Math.min(publisher.sparql().position(), publisher.search().position());
        long before = ledger.position();
        ledger.after(0)
                .takeWhile(record -> record.header().sequence() <= position)
                .filter(record -> !record.isWithdrawn())
                .forEach(this::checkGraph);
        publisher.search().verify();
        publisher.search().forEachIndexed((key, sequence) -> checkIndexed(key, sequence, position));
        long graphs = publisher.sparql().count();
        long indexed = publisher.search().size();
        if (before == position && ledger.position() == position) {
            compareCount(publisher.outside().isPresent() ? "SPARQL" : "TDB2", graphs);
            compareCount("Lucene", indexed);
        }
    }

    private void checkGraph(PublicRecord record) {
        records++;
        RecordGraph graph = record.graph();
        boolean sound = isSame(publisher.sparql().triplesOf(graph), Set.copyOf(graph.triples()));
        if (!sound && isUnchanged(record)) {
            report(texts.text("check.graphDiffers", record.key()));
        }
    }

    private boolean isUnchanged(PublicRecord record) {
        return ledger.find(record.key()).orElseThrow().header().sequence()
                == record.header().sequence();
    }

    /** TDB2 keeps a number by its value, and may spell it otherwise. */
    private static boolean isSame(Set<Triple> stored, Set<Triple> wanted) {
        return stored.size() <= wanted.size() && covers(stored, wanted) && covers(wanted, stored);
    }

    private static boolean covers(Set<Triple> all, Set<Triple> some) {
        Map<List<Node>, List<Triple>> alike = all.stream().collect(Collectors.groupingBy(ArchiveCheck::property));
        return some.stream()
                .allMatch(triple -> all.contains(triple)
                        || alike.getOrDefault(property(triple), List.of()).stream()
                                .anyMatch(it -> it.getObject().sameValueAs(triple.getObject())));
    }

    private static List<Node> property(Triple triple) {
        return List.of(triple.getSubject(), triple.getPredicate());
    }

    private void checkIndexed(RecordKey key, long sequence, long position) {
        Optional<PublicRecord> record = ledger.find(key);
        long wanted = record.map(it -> it.header().sequence()).orElse(0L);
        if (wanted <= position && (wanted != sequence || record.orElseThrow().isWithdrawn())) {
            report(texts.text("check.indexDiffers", key));
        }
    }

    private void compareCount(String store, long count) {
        if (count != records) {
            report(texts.text("check.countDiffers", store, count, records));
        }
    }

    private void report(String problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else if (problems.size() == MOST_PROBLEMS) {
            problems.add(texts.text("check.moreProblems"));
        }
    }
}
