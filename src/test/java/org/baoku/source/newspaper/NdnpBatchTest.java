package org.baoku.source.newspaper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.files.Photos;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NdnpBatchTest {
    private static final String ISSUE = "sn99999999/001/1916082602/";
    private static final String METS = """
            <mets xmlns="http://www.loc.gov/METS/" xmlns:m="http://www.loc.gov/mods/v3" xmlns:x="http://www.w3.org/1999/xlink"
              TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" LABEL="Harbour times. (Fictional, Me.), 1916-08-26">
            <dmdSec ID="i"><m:mods><m:identifier type="lccn">sn99999999</m:identifier>
              <m:detail type="volume"><m:number>12</m:number></m:detail>
              <m:detail type="issue"><m:number>34</m:number></m:detail>
              <m:detail type="edition"><m:number>2</m:number><m:caption>Night final</m:caption></m:detail>
              <m:dateIssued qualifier="questionable">1915-08-26</m:dateIssued><m:dateIssued>1916-08-26</m:dateIssued></m:mods></dmdSec>
            <dmdSec ID="s"><m:detail type="section label"><m:number>Sports</m:number></m:detail></dmdSec>
            <dmdSec ID="p1"><m:start>1</m:start></dmdSec>
            <dmdSec ID="p2"><m:start>2</m:start><m:detail type="page number"><m:number>1</m:number></m:detail></dmdSec>
            <dmdSec ID="p3"><m:start>3</m:start></dmdSec>
            <fileSec><fileGrp><file ID="f1"><FLocat x:href="./0009.TIF"/></file><file ID="f2"><FLocat x:href="0001.jpg"/></file>
              <file ID="f3"><FLocat x:href="../../../../outside.jpg"/></file></fileGrp></fileSec>
            <structMap><div TYPE="np:issue" DMDID="i">
              <div TYPE="np:section" DMDID="s"><div TYPE="np:page" DMDID="p2"><fptr FILEID="f2"/></div></div>
              <div TYPE="np:page" DMDID="p1"><fptr FILEID="f1"/></div>
              <div TYPE="np:page" DMDID="p3"><fptr FILEID="f3"/></div></div></structMap></mets>""";

    @TempDir
    Path root;

    @Test
    void metsGivesTheIssueAndTheOrderOfItsPages() throws IOException {
        Files.write(root.resolve("outside.jpg"), Photos.jpeg());
        var read = batch(METS)
                .write(ISSUE + "1916082602_1.xml", METS.getBytes(UTF_8))
                .put("sn99999999/001/0001.tif")
                .read();
        assertThat(read.cells("identifier", "paper", "place", "edition", "volume", "number", "lccn"))
                .containsOnly("sn99999999-1916-08-26-ed-2|Harbour times|Fictional, Me.|Night final|12|34|sn99999999");
        assertThat(read.cells("page", "scan"))
                .containsExactly("1|" + ISSUE + "0009.tif", "Sports 1|" + ISSUE + "0001.jpg");
        assertThat(read.warnings())
                .satisfiesExactlyInAnyOrder(
                        it -> assertThat(it).contains("lack pages", "ed-2 (3)"),
                        it -> assertThat(it).contains("no page of any issue", "001/0001.tif"));
    }

    @Test
    void entityIsNeverReadAndThePagesGoInByTheirNames() throws IOException {
        Path secret = Files.writeString(root.resolve("secret.txt"), "zqsecret");
        var read = batch("<!DOCTYPE mets [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>"
                        + METS.replace(">12<", ">&e;<"))
                .read();
        assertThat(read.toString()).doesNotContain("zqsecret");
        assertThat(read.cells("identifier"))
                .containsExactly("sn99999999-1916-08-26-ed-2", "sn99999999-1916-08-26-ed-2");
        assertThat(read.warnings()).anyMatch(it -> it.contains("could not be read (1): " + ISSUE + "1916082602.xml"));
        assertThat(read.report().whole()).isFalse();
    }

    @Test
    void cutBatchOfTheLibraryOfCongressGivesItsOnePage() {
        var read = new Shelf(Shared.file("scans/batch_dlc_manyyears_ver01")).read();
        assertThat(read.cells("identifier", "paper", "place", "date", "page", "scan"))
                .containsExactly("sn83045462-1916-08-26|Evening star|Washington, D.C.|1916-08-26|1"
                        + "|data/sn83045462/0028065856A/1916082601/0007.jpg");
        assertThat(read.warnings())
                .satisfiesExactly(
                        it -> assertThat(it).contains("has no scans of (14): 1859-02-21"),
                        it -> assertThat(it).contains("lacks (2)", "0007.tif", "0007.jp2"),
                        it -> assertThat(it).contains("batch.xml line 31", "The list was read up to there"));
    }

    private Shelf batch(String mets) throws IOException {
        return new Shelf(root.resolve("batch"))
                .put(ISSUE + "0001.jpg", ISSUE + "0009.tif")
                .write(ISSUE + "1916082602.xml", mets.getBytes(UTF_8));
    }
}
