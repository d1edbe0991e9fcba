package org.baoku.source.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Refusal;
import org.baoku.source.SourceOptions;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All values are fictional. */
class PlainXmlTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<清冊><製表>林</製表><藏品><id>1</id><品名>陶罐</品名></藏品><藏品><id>2</id><品名>竹籃</品名></藏品></清冊>",
                "<a><b><z id='1' 品名='陶罐'/><z id='2' 品名='竹籃'/></b></a>",
                "<dump><table><row><field name='id'>1</field><field name='品名'>陶罐</field></row><row><field name='id'>2</field><field name='品名'>竹籃</field></row></table></dump>",
                "<dataroot><T><id>1</id><_x54C1_名>陶罐</_x54C1_名></T><T><id>2</id><_x54C1_名>竹籃</_x54C1_名></T><K><k>x</k></K><K><k>y</k></K></dataroot>"
            })
    void theRepeatedElementIsTheRecord(String xml) throws IOException {
        var taken = read(xml, SourceOptions.NONE);

        assertThat(taken.report().headings()).containsExactly("id", "品名");
        assertThat(taken.texts()).containsExactly(List.of("1", "陶罐"), List.of("2", "竹籃"));
    }

    @Test
    void nestedFieldsComeUnderPlainHeadings() throws IOException {
        var taken = read("""
                <works xmlns:d="http://purl.org/dc/elements/1.1/"><work no="7">
                  <d:title xml:lang="en">The <i>Heron</i></d:title>
                  <subjects><subject>Boats</subject><subject>Nets</subject></subjects>
                  <maker role="artist"><name>Lin</name></maker><maker role="printer"><name>Wu</name></maker>
                  <note><p>One</p><p>Two</p></note>
                </work></works>
                """, SourceOptions.NONE);

        assertThat(taken.cells(0))
                .containsExactly(
                        "no=7",
                        "dc:title@en=The Heron",
                        "subject=Boats",
                        "subject=Nets",
                        "maker.role=artist",
                        "maker.name=Lin",
                        "maker.role=printer",
                        "maker.name=Wu",
                        "note=One\nTwo");
    }

    @Test
    void aCompoundObjectOfContentdmIsOneRecord() throws IOException {
        String page =
                "<page><pagetitle>%s</pagetitle><pageptr>1</pageptr><pagetext/><pagefile><pagefiletype>access</pagefiletype></pagefile></page>";
        var taken = read(
                "<metadata><record><title>Diary</title><cdmid>3</cdmid><structure>" + page.formatted("Cover")
                        + page.formatted("Back") + "</structure></record></metadata>",
                SourceOptions.NONE);

        assertThat(taken.cells(0))
                .contains("title=Diary", "cdmid=3", "structure.page.pagetitle=Cover", "structure.page.pagetitle=Back");
    }

    @Test
    void aSeriesGivesItsFieldsToItsRecords() throws IOException {
        String series =
                "<series><name>%s</name><photo><id>%s</id><title>T</title><year>1950</year></photo><photo><id>9</id></photo></series>";
        String xml = "<fonds>" + series.formatted("Piers", 1) + series.formatted("Towers", 2) + "</fonds>";

        assertThat(read(xml, SourceOptions.NONE).column("series.name"))
                .containsExactly("Piers", "Piers", "Towers", "Towers");
        assertThat(read(xml, Taken.option("table", "series")).column("name")).containsExactly("Piers", "Towers");
    }

    @Test
    void whatHoldsNoPlainRecordsIsRefused() {
        assertRefused(
                "<a><p n='1'/><p n='2'/><q m='1'/><q m='2'/></a>", "\"p\" (n), \"q\" (m). Choose one with --table.");
        assertRefused("<a><b>text</b></a>", "no element with fields is repeated");
        assertRefused(
                "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Description/></r:RDF>", "is RDF/XML");
        assertRefused("<Workbook><Worksheet/></Workbook>", "Save the table as");
        assertRefused("<a><b n='1'/><b n='2'/>", "the XML is cut off");
    }

    private void assertRefused(String xml, String message) {
        assertThatThrownBy(() -> read(xml, SourceOptions.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private Taken read(String xml, SourceOptions options) throws IOException {
        return Taken.from(Files.writeString(folder.resolve("upload"), xml), options);
    }
}
