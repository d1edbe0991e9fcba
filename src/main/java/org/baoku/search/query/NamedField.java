package org.baoku.search.query;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Headings;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;
import org.baoku.search.text.Units;

/**
 * A public column of a collection, which a query may name.
 *
 * @param headings what the collection's sources call it
 * @param properties the IRIs under which a record's graph has its values; never empty
 * @param ontology has the labels that a record's page gives those properties
 */
@Internal
public record NamedField(
        String collection, Column column, List<String> headings, List<String> properties, Statements ontology) {
    /** In the order of the collections, and of their columns. */
    public static List<NamedField> of(Archive archive) {
        return archive.collections().stream()
                .flatMap(collection -> of(archive, collection).stream())
                .toList();
    }

    public static List<NamedField> of(Archive archive, Collection collection) {
        Statements ontology = archive.profiles().ontology();
        return collection.profile().ownColumns().stream()
                .filter(column -> !(column.access() instanceof Access.StaffOnly)
                        && !column.fields().isEmpty())
                .map(column -> new NamedField(
                        collection.name(), column, headings(collection, column), narrowest(column.fields()), ontology))
                .toList();
    }

    /** A label as it is written before a colon, where a space or a parenthesis would end it. */
    public static String asPrefix(String label) {
        return label.replaceAll("[^\\p{L}\\p{M}\\p{N}\\p{So}\\p{Co}]+", "_").replaceAll("^_|_$", "");
    }

    /** Its name, labels and headings are compared folded, and without their spaces and punctuation. */
    public boolean isCalled(String name) {
        String key = Units.nameKey(name);
        Stream<String> labels = Stream.concat(
                        Stream.of(column.label()),
                        properties.stream().map(iri -> ontology.bilingual(Terms.iri(iri), Terms.LABEL, "")))
                .flatMap(label -> Stream.of(label.zh(), label.en()));
        return !key.isEmpty()
                && Stream.of(Stream.of(column.name()), headings.stream(), labels)
                        .flatMap(names -> names)
                        .anyMatch(own -> Units.nameKey(own).equals(key));
    }

    private static List<String> headings(Collection collection, Column column) {
        Headings ofProfile = column.options().headings();
        return collection
                .intake()
                .columns()
                .getOrDefault(column.name(), ofProfile.exact() ? ofProfile.own() : List.of());
    }

    /** An element of Dublin Core gathers the values of other columns too. */
    private static List<String> narrowest(List<String> properties) {
        List<String> narrow =
                properties.stream().filter(iri -> !iri.startsWith(Terms.DC)).toList();
        return narrow.isEmpty() ? properties : narrow;
    }
}
