package org.baoku.upkeep.crash;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.ledger.PublicRecord;
import org.baoku.publish.Publisher;
import org.baoku.rdf.Terms;

/**
 * What an archive holds, without the times at which it came.
 *
 * @param ledger a line for each change, version and public record
 * @param titles those that TDB2 has once it is up to date
 */
record State(List<String> ledger, String settings, List<String> titles) {
    static State of(Archive archive) {
        var history = archive.ledger().history();
        List<PublicRecord> records = archive.ledger().published().after(0).toList();
        Stream<List<?>> changes = history.changesBefore(Long.MAX_VALUE)
                .map(it -> List.of(it.number(), it.note(), it.firstVersion(), it.lastVersion(), it.tally()));
        Stream<List<?>> versions = history.versions(1, Long.MAX_VALUE).map(List::of);
        Stream<List<?>> published = records.stream()
                .map(it -> List.of(it.oaiIdentifier(), it.header().sequence(), it.isFitFor("dac"), triples(it)));
        return new State(
                Stream.of(changes, versions, published)
                        .flatMap(all -> all)
                        .map(Object::toString)
                        .toList(),
                archive.settingsFile().text(),
                records.stream()
                        .flatMap(record -> triples(record).stream().distinct())
                        .filter(triple -> triple.getPredicate().equals(Terms.TITLE))
                        .map(triple -> Terms.text(triple.getObject()))
                        .sorted()
                        .toList());
    }

    static List<String> titlesInTdb2(Publisher publisher) {
        return publisher
                .graphs()
                .read(dataset -> dataset.stream(Node.ANY, Node.ANY, Terms.TITLE, Node.ANY)
                        .map(quad -> Terms.text(quad.getObject()))
                        .sorted()
                        .toList());
    }

    private static List<Triple> triples(PublicRecord record) {
        return record.isWithdrawn() ? List.of() : record.graph().triples();
    }
}
