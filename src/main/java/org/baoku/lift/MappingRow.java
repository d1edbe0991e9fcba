package org.baoku.lift;

import be.ugent.rml.records.Record;
import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.lift.Fields.Member;
import org.baoku.lift.Fields.Value;
import org.baoku.profile.Column;
import org.baoku.rdf.Iris;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping's references see: the whole record, or one member of a repeating group. A group's name gives the IRI
 * of that member, or of all the members when the whole record is seen.
 */
final class MappingRow extends Record {
    /** The logical source of the whole record. Each group is a source too, under its own name. */
    static final String RECORD = "record";

    /** What can be referred to beside the columns and groups. */
    static final List<String> EXTRAS = List.of(
            "record-id",
            "record-iri",
            "record-page",
            "position",
            "collection",
            "collection-title",
            "institution",
            "project",
            "archive-name",
            "base-url");

    private final Collection collection;
    private final String id;
    private final Fields fields;
    private final @Nullable Member member;

    MappingRow(Collection collection, String id, Fields fields, @Nullable Member member) {
        this.collection = collection;
        this.id = id;
        this.fields = fields;
        this.member = member;
    }

    /** The IRI of a member of a repeating group. */
    static String iriOf(String recordIri, Member member) {
        return recordIri + "#" + Iris.segment(member.group()) + "-" + member.position();
    }

    @Override
    public List<Object> get(String reference) {
        return List.copyOf(
                collection.profile().column(reference).map(this::valuesOf).orElseGet(() -> other(reference)));
    }

    private List<String> valuesOf(Column column) {
        List<Value> values = member != null && member.group().equals(column.group())
                ? member.values().getOrDefault(column.name(), List.of())
                : fields.values(column.name());
        var texts = values.stream().map(Value::text);
        return (column.kind() instanceof Column.Kind.Url
                        ? texts.flatMap(text -> Addresses.asIri(column, text).stream())
                        : texts)
                .toList();
    }

    private List<String> other(String reference) {
        return switch (reference) {
            case "record-id" -> List.of(id);
            case "record-iri" -> List.of(recordIri());
            case "record-page" -> List.of(collection.iris().page(collection.key(id)));
            case "position" -> member == null ? List.of() : List.of(String.valueOf(member.position()));
            case "collection" -> List.of(collection.name());
            case "collection-title" -> List.of(collection.settings().title());
            case "institution" -> List.of(collection.settings().institution());
            case "project" -> List.of(collection.settings().project());
            case "archive-name" -> List.of(collection.archive().name());
            case "base-url" -> List.of(collection.archive().baseUrl());
            default -> members(reference);
        };
    }

    private List<String> members(String group) {
        List<Member> seen = member != null && member.group().equals(group) ? List.of(member) : fields.members();
        return seen.stream()
                .filter(each -> each.group().equals(group))
                .map(each -> iriOf(recordIri(), each))
                .toList();
    }

    private String recordIri() {
        return collection.iris().record(collection.key(id));
    }
}
