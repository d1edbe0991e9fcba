package org.baoku.search.record;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.Terms;

/**
 * What a record's page shows beside its prose: ids, dates, numbers, addresses, and such elements as its type and
 * rights. They are found, but make a poor snippet.
 */
@Internal
public record Particulars(Searchable record) {
    private static final Node IDENTIFIER = Terms.dc("identifier");
    private static final Node LANGUAGE = Terms.dc("language");
    private static final Pattern LETTERS_BEFORE_A_NUMBER = Pattern.compile("^[A-Za-z]{3,}(?=\\d)");

    /** Its id, and every identifier of it or of a part. */
    public Set<String> ids() {
        var ids = new LinkedHashSet<>(Set.of(record.key().id()));
        objectsOf(IDENTIFIER).filter(Node::isLiteral).map(Terms::text).forEach(ids::add);
        return ids;
    }

    /** The letters that an id starts with, which are no word of its own. */
    Stream<String> idStems() {
        return ids().stream()
                .flatMap(id -> LETTERS_BEFORE_A_NUMBER.matcher(id).results())
                .map(stem -> stem.group());
    }

    /** Each of its dates in EDTF, with the year and the month that it is filed under. */
    public Set<String> dates() {
        return Stream.concat(record.date().stream(), objects().flatMap(value -> asDate(value).stream()))
                .flatMap(Particulars::filings)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static Stream<String> filings(DateSpan date) {
        return date.hasYear()
                ? Stream.concat(
                        Stream.of(date.edtf(), String.valueOf(date.year())),
                        date.month().stream().map(String::valueOf))
                : Stream.empty();
    }

    /** All but the dates, whose 25 or 08 nobody looks for. */
    public Set<String> texts() {
        var texts = new LinkedHashSet<>(Set.of(record.key().id()));
        Set<Node> files = record.graph().objects(record.graph().iri(), Terms.MEDIA).stream()
                .flatMap(file -> Stream.concat(Stream.of(file), record.graph().objects(file, PublicFile.PAGE).stream()))
                .collect(Collectors.toSet());
        String ownSite = Dating.irisOf(record.graph()).base();
        for (Triple triple : record.graph().triples()) {
            Node value = triple.getObject();
            boolean shown = value.isLiteral()
                    ? asDate(value).isEmpty()
                    : value.isURI()
                            && !triple.getPredicate().equals(Terms.TYPE)
                            && !value.getURI().startsWith(ownSite);
            if (shown && !files.contains(triple.getSubject()) && !Searchable.isForMachines(triple)) {
                texts.add(Terms.text(value));
            }
        }
        objectsOf(LANGUAGE).map(Terms::text).flatMap(Particulars::languageNames).forEach(texts::add);
        return texts;
    }

    /** Chinese is left out: nearly every record has it, and then 中 and 文 would find them all. */
    private static Stream<String> languageNames(String tag) {
        Locale language = Locale.forLanguageTag(tag);
        return language.getLanguage().isEmpty() || language.getLanguage().equals("zh")
                ? Stream.empty()
                : Stream.of(Locale.forLanguageTag("zh-Hant"), Locale.ENGLISH).map(language::getDisplayLanguage);
    }

    public static Optional<DateSpan> asDate(Node value) {
        if (!value.isLiteral()) {
            return Optional.empty();
        }
        String type = value.getLiteralDatatypeURI();
        boolean isDate = type.equals(Terms.EDTF.getURI())
                || type.equals(Terms.XSD + "date")
                || type.startsWith(Terms.XSD + "gYear");
        return isDate ? DateSpan.parse(value.getLiteralLexicalForm()) : Optional.empty();
    }

    private Stream<Node> objects() {
        return record.graph().triples().stream().map(Triple::getObject);
    }

    private Stream<Node> objectsOf(Node property) {
        return record.graph().triples().stream()
                .filter(triple -> triple.getPredicate().equals(property))
                .map(Triple::getObject);
    }
}
