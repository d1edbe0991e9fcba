package org.baoku.rdf;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;

/** The authority files whose entities a person or a subject can be the same as. Nothing is ever asked of them. */
@Internal
public enum Authority {
    WIKIDATA(
            "Wikidata",
            "http://www.wikidata.org/entity/",
            "Q[1-9]\\d{0,11}",
            "(?:wd:)?ID|(?:www\\.|m\\.)?wikidata\\.org/(?:entity/|wiki/(?:Special:Entity(?:Data|Page)/)?)ID(?:\\.\\w+)?"),
    VIAF("VIAF", "http://viaf.org/viaf/", "[1-9]\\d{0,21}", "(?:www\\.)?viaf\\.org/(?:[a-z]{2}(?:-\\w+)?/)?viaf/ID"),
    AAT("Getty AAT", "http://vocab.getty.edu/aat/", "300\\d{6}", getty("aat")),
    TGN("Getty TGN", "http://vocab.getty.edu/tgn/", "[1-9]\\d{0,8}", getty("tgn")),
    ULAN("Getty ULAN", "http://vocab.getty.edu/ulan/", "500\\d{6}", getty("ulan"));

    public static final Node SAME_AS = Terms.iri("http://www.w3.org/2002/07/owl#sameAs");

    private final String label;
    private final String namespace;
    private final Pattern named;
    private final Pattern address;

    /** One entity of an authority file. */
    public record Entity(Authority authority, String id) {
        /** As the authority itself writes it in its data, which is not the address of its page. */
        public String iri() {
            return authority.namespace + id;
        }

        /** Such as {@code Wikidata Q865}. */
        public String label() {
            return authority.label + " " + id;
        }
    }

    /** The addresses are a pattern without a scheme, in which ID stands for the id's. */
    Authority(String label, String namespace, String id, String addresses) {
        this.label = label;
        this.namespace = namespace;
        named = Pattern.compile("(?i)(?:getty )?" + name() + "(?: id)?[ :：]+(" + id + ")");
        address =
                Pattern.compile("(?i)(?:https?://)?(?:" + addresses.replace("ID", "(" + id + ")") + ")/?(?:[?#&].*)?");
    }

    /** Reads an IRI, the address of a page, {@code Q865}, or an id after its file's name, such as {@code viaf:102333412}. */
    public static Optional<Entity> read(String text) {
        return Stream.of(values())
                .flatMap(authority -> Stream.of(authority.named, authority.address)
                        .map(pattern -> pattern.matcher(text))
                        .filter(Matcher::matches)
                        .flatMap(found -> IntStream.rangeClosed(1, found.groupCount())
                                .mapToObj(found::group)
                                .filter(Objects::nonNull))
                        .map(id -> new Entity(authority, id.toUpperCase(Locale.ROOT))))
                .findFirst();
    }

    /** A number alone could be of any file, unless it stands under a heading that names one. */
    public static String qualified(String heading, String value) {
        String whole = heading + ":" + value;
        return value.matches("\\d+") && read(whole).isPresent() ? whole : value;
    }

    /** The entities that a record is the same as. */
    public static List<Entity> of(RecordGraph graph) {
        return graph.texts(SAME_AS).stream()
                .flatMap(iri -> read(iri).stream())
                .distinct()
                .toList();
    }

    private static String getty(String vocabulary) {
        return "vocab\\.getty\\.edu/(?:page/)?" + vocabulary + "/ID(?:-agent|-place|\\.\\w+)?"
                + "|(?:www\\.)?getty\\.edu/vow/" + vocabulary + "FullDisplay\\?(?:[^#]*&)?subjectid=ID";
    }
}
