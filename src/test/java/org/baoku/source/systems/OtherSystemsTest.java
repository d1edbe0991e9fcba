package org.baoku.source.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layouts are those that each system writes. All values are fictional. */
class OtherSystemsTest {
    private static final String LEFT_OUT = "the record is not public in the system that it comes from";
    private static final String PART_LEFT_OUT = "a value or a file is restricted";
    private static final String OMEKA_S = """
            {"@context": "https://example.org/api-context", "@id": "https://example.org/api/items/5",
             "@type": ["o:Item", "dctype:Image"], "o:id": 5, "o:is_public": true, "o:title": "Pier",
             "o:owner": {"@id": "https://example.org/api/users/1", "o:id": 1}, "o:item_set": [{"o:id": 2}],
             "dcterms:title": [{"type": "literal", "property_id": 1, "is_public": true, "@value": "Pier", "@language": "en"}],
             "dcterms:creator": [{"type": "resource", "@id": "https://example.org/api/items/9", "display_title": "Lin"}],
             "dcterms:subject": [{"type": "uri", "@id": "https://example.org/boats", "o:label": "Boats"}],
             "dcterms:provenance": [{"type": "literal", "is_public": false, "@value": "Bought"}]}
            """;

    @TempDir
    Path folder;

    @Test
    void omekaSGivesItsPublicValuesUnderTheirTerms() throws IOException {
        var taken = read("[" + OMEKA_S + ", {\"o:id\": 6, \"o:is_public\": false}]");

        assertThat(taken.rows()).hasSize(1).isEqualTo(read(OMEKA_S).rows());
        assertThat(taken.cells(0))
                .containsExactly(
                        "id=5",
                        "dcterms:title@en=Pier",
                        "dcterms:creator=Lin",
                        "dcterms:subject=Boats",
                        "dcterms:subject.link=https://example.org/boats",
                        "resource class=dctype:Image",
                        "item set=2");
        assertThat(taken.warnings().toString()).contains("row 2: " + LEFT_OUT, "row 1: " + PART_LEFT_OUT);
    }

    @Test
    void aCollectionMadeFromOmekasWrappingKeepsItsHeadings() throws IOException {
        var taken = Taken.from(save("items", "[" + OMEKA_S + "]"), Taken.expecting("dcterms:title.@value"));

        assertThat(taken.column("dcterms:title.@value")).containsExactly("Pier");
    }

    @Test
    void omekaClassicsApiAndXmlGiveTheSameCells() throws IOException {
        var json = read("""
                [{"id": 5, "public": true, "item_type": {"id": 6, "name": "Still Image"}, "collection": null, "tags": [{"id": 1, "name": "boats"}],
                  "element_texts": [{"html": false, "text": "Pier", "element_set": {"id": 1, "name": "Dublin Core"}, "element": {"id": 50, "name": "Title"}}]},
                 {"id": 6, "public": false, "element_texts": []}]
                """);
        String title = """
                <elementSetContainer><elementSet elementSetId="1"><name>Dublin Core</name><description>About the set</description>
                <elementContainer><element elementId="50"><name>Title</name><description>About the element</description>
                <elementTextContainer><elementText elementTextId="1"><text>%s</text></elementText></elementTextContainer>
                </element></elementContainer></elementSet></elementSetContainer>
                """;
        var xml = read("""
                <itemContainer xmlns="http://omeka.org/schemas/omeka-xml/v5">
                <miscellaneousContainer><pagination><totalResults>12</totalResults></pagination></miscellaneousContainer>
                <item itemId="5" public="1"><fileContainer><file><src>https://example.org/5.jpg</src>%s</file></fileContainer>
                <collection>%s</collection><itemType><name>Still Image</name></itemType>%s
                <tagContainer><tag><name>boats</name></tag></tagContainer></item><item itemId="6" public="0"/></itemContainer>
                """.formatted(title.formatted("Scan"), title.formatted("Harbour"), title.formatted("Pier")));

        assertThat(json.cells(0))
                .containsExactly("id=5", "Dublin Core:Title=Pier", "itemType=Still Image", "tags=boats");
        assertThat(xml.cells(0))
                .containsAll(json.cells(0))
                .contains("collection=Harbour", "file url=https://example.org/5.jpg")
                .hasSize(6);
        assertThat(List.of(json, xml))
                .allMatch(taken ->
                        taken.rows().size() == 1 && taken.warnings().getFirst().contains(LEFT_OUT));
        assertThat(xml.report().whole()).isFalse();
    }

    @Test
    void dspacesItemsAreReadFromAFolderOrItsZip() throws IOException {
        Path zipped = folder.resolve("upload");
        try (var zip = FileSystems.newFileSystem(zipped, Map.of("create", "true"))) {
            writeItems(zip.getPath("/"));
        }
        Path export = writeItems(folder.resolve("export"));

        var taken = Taken.from(export);

        assertThat(taken.column("id")).containsExactly("123/45", "item_10");
        assertThat(taken.cells(0))
                .containsExactly(
                        "id=123/45", "dc.title@zh-TW=碼頭", "dc.date.issued=1950", "local.box=7", "file=item_2/pier.jpg");
        assertThat(taken.warnings()).singleElement().asString().contains(PART_LEFT_OUT);
        assertThat(Taken.from(zipped).rows()).isEqualTo(taken.rows());
        assertThat(Sources.open(export.toString(), SourceOptions.NONE).filesFolder())
                .contains(export);
    }

    @Test
    void dspacesAuthorityKeysAreNoPartOfAName() throws IOException {
        var taken = read(
                "id,dc.contributor.author[en],dc.title\n1,Lin::a1-b2::600||Wu::will be generated:orcid:0::-1,std::vector::size\n");

        assertThat(taken.texts()).containsExactly(List.of("1", "Lin||Wu", "std::vector::size"));
    }

    @Test
    void atomsDraftsInATableAreWarnedOf() throws IOException {
        var taken = read("legacyId,title,publicationStatus\n1,Pier,Published\n2,Tower,Draft\n");

        assertThat(taken.warnings())
                .singleElement()
                .asString()
                .contains("row 3: the table marks the record as a draft");
    }

    @Test
    void aFindingAidGivesARowForEachPublicComponent() throws IOException {
        var taken = read("""
                <ead><eadheader><eadid>x</eadid></eadheader><archdesc level="fonds">
                <did><unitid>F</unitid><unittitle>Harbour Office</unittitle></did>
                <dsc><c level="series"><did><unitid>F-1</unitid><unittitle>Plans/Maps</unittitle></did>
                  <c level="item"><did><unitid>F-1-1</unitid><unittitle>Pier</unittitle><unitdate normal="1950">1950</unitdate>
                    <origination><persname>Lin</persname></origination></did>
                    <scopecontent><head>Scope</head><p>One</p><p>Two</p></scopecontent>
                    <acqinfo audience="internal"><p>Bought</p></acqinfo>
                    <controlaccess><subject>Boats</subject><geogname>Northport</geogname></controlaccess></c></c>
                  <c level="file"><did><unittitle>Staff</unittitle></did><odd type="publicationStatus"><p>Draft</p></odd>
                    <c><did><unittitle>Pay</unittitle></did></c></c>
                </dsc></archdesc></ead>
                """);

        assertThat(taken.column("title")).containsExactly("Pier", "Plans/Maps", "Harbour Office");
        assertThat(taken.cells(0))
                .containsExactly(
                        "level=item",
                        "hierarchy=Harbour Office/Plans／Maps",
                        "identifier=F-1-1",
                        "title=Pier",
                        "date=1950",
                        "creator=Lin",
                        "description=One\nTwo",
                        "subject=Boats",
                        "place=Northport");
        assertThat(taken.warnings().toString()).contains("and 1 more: " + LEFT_OUT, "row 3: " + PART_LEFT_OUT);
    }

    private static Path writeItems(Path export) throws IOException {
        Path item = Files.createDirectories(export.resolve("item_2"));
        Files.writeString(item.resolve("dublin_core.xml"), """
                <dublin_core><dcvalue element="title" qualifier="none" language="zh_TW">碼頭</dcvalue>
                <dcvalue element="date" qualifier="issued" language="*">1950</dcvalue></dublin_core>
                """);
        Files.writeString(
                item.resolve("metadata_local.xml"),
                "<dublin_core schema='local'><dcvalue element='box'>7</dcvalue></dublin_core>");
        Files.writeString(item.resolve("handle"), "123/45\n");
        Files.writeString(
                item.resolve("contents"),
                "pier.jpg\tbundle:ORIGINAL\nlicense.txt\tbundle:LICENSE\ndeed.pdf\tpermissions:-r 'Staff'\n");
        Files.writeString(
                Files.createDirectories(export.resolve("item_10")).resolve("dublin_core.xml"), "<dublin_core/>");
        return export;
    }

    private Taken read(String content) throws IOException {
        return Taken.from(save("export", content));
    }

    private Path save(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
