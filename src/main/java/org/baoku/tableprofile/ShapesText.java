package org.baoku.tableprofile;

import static org.baoku.tableprofile.Turtle.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import org.baoku.roles.Role;

/** The paragraphs of {@code shapes/NAME.ttl} that go with a mapping. */
record ShapesText(MappingText mapping) {
    static final String HEAD = """
            # What a record of this type must be. A violation holds the record; a warning lets it through.
            # To require a field, add a line such as: [ sh:path dc:date ; sh:minCount 1 ]

            @prefix field:   <urn:baoku:field:> .
            @prefix dc:      <http://purl.org/dc/elements/1.1/> .
            @prefix schema:  <https://schema.org/> .
            @prefix sh:      <http://www.w3.org/ns/shacl#> .
            @prefix shape:   <urn:baoku:shape:> .

            shape:Item a sh:NodeShape ;
              sh:targetClass schema:CreativeWork ;
              sh:property
                [ sh:path dc:title ; sh:maxLength 1000 ; sh:severity sh:Warning ;
                  sh:message "a title this long is likely a description."@en, "題名過長，可能應是描述。"@zh-Hant ] .
            """;

    private static final String ON_EARTH = """
            shape:OnEarth a sh:NodeShape ;
              sh:targetClass schema:CreativeWork ;
              sh:property
                [ sh:path schema:latitude ; sh:minInclusive -90 ; sh:maxInclusive 90 ; sh:severity sh:Warning ;
                  sh:message "a latitude is a number from -90 to 90."@en, "緯度應是 -90 到 90 的數字。"@zh-Hant ] ,
                [ sh:path schema:longitude ; sh:minInclusive -180 ; sh:maxInclusive 180 ; sh:severity sh:Warning ;
                  sh:message "a longitude is a number from -180 to 180."@en, "經度應是 -180 到 180 的數字。"@zh-Hant ] .""";

    private static final String MARKED_PUBLIC = """
            shape:MarkedPublic a sh:NodeShape ;
              sh:targetClass schema:CreativeWork ;
              sh:property
                [ sh:path %s ; sh:hasValue %s ;
                  sh:message "the table does not mark this record as public."@en, "表格沒有把這筆紀錄標為公開。"@zh-Hant ] .""";

    /** Each under the text that marks it. */
    Map<String, String> paragraphs() {
        var paragraphs = new LinkedHashMap<String, String>();
        if (mapping.roles().stream().anyMatch(each -> each.role() == Role.LATITUDE)) {
            paragraphs.put("shape:OnEarth", ON_EARTH);
        }
        mapping.recordVisibility().ifPresent(rule -> {
            String column = mapping.names().of(mapping.columns().get(rule.heading()));
            paragraphs.put(
                    "shape:MarkedPublic", MARKED_PUBLIC.formatted(ColumnNames.property(column), quote(rule.open())));
        });
        return paragraphs;
    }
}
