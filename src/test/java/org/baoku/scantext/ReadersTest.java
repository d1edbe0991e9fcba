package org.baoku.scantext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.baoku.model.PageText.Origin;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadersTest {
    private static final Page PICTURE = new Page(1, 100, 200, false);

    @TempDir
    Path folder;

    @Test
    void altoIsScaledToThePicture() throws IOException {
        PageText text = alto("mm10", "WIDTH='1000' HEIGHT='2000'", """
                <TextLine HPOS="100" VPOS="200" WIDTH="500.0" HEIGHT="50">
                  <String CONTENT="Fine" HPOS="100" VPOS="200" WIDTH="100" HEIGHT="50"/><SP/>
                  <String CONTENT="day" HPOS="400" VPOS="200" WIDTH="200" HEIGHT="50"/>
                </TextLine>""");

        assertThat(text.lines()).containsExactly(new Line("Fine day", new Box(10, 20, 50, 5), List.of(0, 10, 30, 20)));
    }

    @Test
    void brokenWordsEndInOneHyphenAndAreSpelledAsTheirWhole() throws IOException {
        PageText text = alto("pixel", "", """
                <TextLine><String CONTENT="tomor"/><HYP CONTENT="¬"/></TextLine>
                <TextLine><String CONTENT="row"/><String CONTENT="Zuk-" SUBS_TYPE="HypPart1" SUBS_CONTENT="Zucker"/></TextLine>
                <TextLine><String CONTENT="ker" SUBS_TYPE="HypPart2" SUBS_CONTENT="Zucker"/></TextLine>""");

        assertThat(text.plain()).isEqualTo("tomor-\nrow Zuc-\nker");
    }

    @Test
    void chineseGetsNoSpaces() throws IOException {
        PageText text = alto("pixel", "", """
                <TextLine><String CONTENT="民國"/><SP/><String CONTENT="58"/><SP/><String CONTENT="年"/>
                <String CONTENT="Little"/><String CONTENT="League"/><String CONTENT="。"/></TextLine>""");

        assertThat(text.plain()).isEqualTo("民國58年Little League。");
    }

    @Test
    void pageOfAnotherShapeGivesWordsWithoutBoxes() throws IOException {
        PageText text = alto("pixel", "WIDTH='200' HEIGHT='100'", """
                <TextLine HPOS="1" VPOS="2" WIDTH="50" HEIGHT="5"><String CONTENT="Turned"/></TextLine>""");

        assertThat(text.lines()).containsExactly(new Line("Turned", null));
    }

    @Test
    void noEntityIsRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        var file = file("""
                <!DOCTYPE alto [<!ENTITY x SYSTEM "%s">]>
                <alto><Description><MeasurementUnit>&x;</MeasurementUnit></Description></alto>""".formatted(secret.toUri()), UTF_8);

        assertThatThrownBy(() -> AltoReader.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("p.xml");
    }

    @Test
    void hocrGivesItsPagesAndLines() throws IOException {
        var pages = HocrReader.read(file("""
                <html xmlns="http://www.w3.org/1999/xhtml"><head><title/><meta charset="big5"/></head><body>
                <div class='ocr_page' title='image "a; bbox 1 1 2 2.png"; bbox 0 0 200 400'><p class='ocr_par'>
                  <span class='ocr_header' title='bbox 160 20 180 220; x_size 9'>
                    <span class='ocrx_word' title='bbox 160 20 180 60'>少棒</span> <span class='ocrx_word'>冠軍</span></span>
                  <span class='ocr_line' title='bbox 0 0 100 10'>A &amp; <b>B</b></span></p></div>
                <div class='ocr_page' title='bbox 0 0 200 400'></div></body></html>""", Charset.forName("Big5")));

        assertThat(pages.get(0).on(PICTURE, Origin.HOCR).lines())
                .containsExactly(new Line("少棒冠軍", new Box(80, 10, 10, 100)), new Line("A & B", new Box(0, 0, 50, 5)));
        assertThat(pages.get(1).on(PICTURE, Origin.HOCR).lines()).isEmpty();
    }

    @Test
    void hocrThatIsCutShortIsRefused() throws IOException {
        var file = file("<html><body><div class='ocr_page'><span class='ocr_line'>Half", UTF_8);

        assertThatThrownBy(() -> HocrReader.read(file)).hasMessageContaining("p.xml ends before");
    }

    private PageText alto(String unit, String size, String lines) throws IOException {
        String xml = """
                <alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
                <Description><MeasurementUnit>%s</MeasurementUnit></Description>
                <Layout><Page %s><PrintSpace><ComposedBlock><TextBlock>%s</TextBlock></ComposedBlock></PrintSpace></Page></Layout>
                </alto>""".formatted(unit, size, lines);
        return AltoReader.read(file(xml, UTF_8)).getFirst().on(PICTURE, Origin.ALTO);
    }

    private SourceFile file(String text, Charset charset) throws IOException {
        return new SourceFile(Files.writeString(folder.resolve("p.xml"), text, charset), "p.xml");
    }
}
