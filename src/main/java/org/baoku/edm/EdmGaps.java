package org.baoku.edm;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.LeftOut;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;

/**
 * The published records of a collection that are not in EDM, as the ledger has them.
 *
 * @param counts how many records have each gap
 */
@Internal
public record EdmGaps(Archive archive, Collection collection, long records, Map<Gap, Long> counts) {
    /** One record that is left out. */
    public record Entry(RecordKey key, List<Gap> gaps) {
        public Bilingual causes() {
            return EdmGaps.causes(gaps);
        }
    }

    public static EdmGaps of(Archive archive, Collection collection) {
        var lacking = archive.ledger().holdings().lacking(collection.name(), EdmView.FORMAT);
        var counts = new EnumMap<Gap, Long>(Gap.class);
        lacking.byField().forEach((word, count) -> Gap.stored(word).ifPresent(gap -> counts.put(gap, count)));
        return new EdmGaps(archive, collection, lacking.records(), counts);
    }

    /** For anyone: why a record has no EDM. Without a gap, the ledger has yet to follow the settings. */
    public static Bilingual cause(Set<Gap> gaps) {
        return gaps.isEmpty() ? Texts.both("edm.notYet") : Texts.both("edm.notInEdm", causes(List.copyOf(gaps)));
    }

    /** For staff on the command line: a line for each way out. */
    public static Bilingual remedy(Set<Gap> gaps, Collection collection) {
        Stream<Bilingual> commands = Stream.of(
                        gaps.contains(Gap.RIGHTS) || gaps.contains(Gap.VERSION)
                                ? Stream.of(Texts.both("edm.setStatement", collection.name()))
                                : Stream.<Bilingual>empty(),
                        collection.profile().columnsGiving(Terms.DC + "language").stream()
                                .filter(column -> gaps.contains(Gap.LANGUAGE))
                                .limit(1)
                                .map(column -> Texts.both("edm.setLanguage", collection.name(), column.name())),
                        gaps.isEmpty() ? Stream.of(Texts.both("delivery.remap")) : Stream.<Bilingual>empty())
                .flatMap(lines -> lines);
        return Texts.joined(
                "delivery.twoLines",
                Stream.concat(gaps.stream().map(Gap::remedy), commands).toList());
    }

    /** The counts, and the ways out. */
    public Bilingual describe() {
        if (records == 0) {
            return Texts.both("edm.behind", collection.name());
        }
        List<Bilingual> causes = counts.entrySet().stream()
                .map(count -> Texts.both("edm.count", count.getKey().cause(), count.getValue()))
                .toList();
        return Texts.both(
                "edm.gaps",
                collection.name(),
                records,
                Texts.joined("edm.twoCauses", causes),
                remedy(counts.keySet(), collection));
    }

    /** The records whose ids follow one, in the order of their ids. */
    public Stream<Entry> after(String id) {
        return new LeftOut(archive.ledger())
                .after(collection.name(), EdmView.FORMAT, id)
                .map(left -> new Entry(
                        collection.key(left.id()),
                        left.lacks().stream()
                                .flatMap(word -> Gap.stored(word).stream())
                                .toList()));
    }

    private static Bilingual causes(List<Gap> gaps) {
        return Texts.joined("edm.twoCauses", gaps.stream().map(Gap::cause).toList());
    }
}
