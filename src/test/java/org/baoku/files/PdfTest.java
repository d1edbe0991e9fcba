package org.baoku.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.baoku.files.Pdfs.utf16;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.baoku.model.StoredFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
    private static final BufferedImage MARKED = Scans.marked(800, 400, BufferedImage.TYPE_INT_RGB);

    @TempDir
    Path folder;

    @Test
    void scannedPagesHaveThePixelsOfTheirScansHoweverTheyAreStored() throws IOException {
        var file = keep(Pdfs.of(pdf -> {
            var bitonal = Scans.marked(800, 400, BufferedImage.TYPE_BYTE_BINARY);
            Pdfs.scan(pdf, JPEGFactory.createFromImage(pdf, MARKED));
            Pdfs.scan(pdf, LosslessFactory.createFromImage(pdf, MARKED));
            Pdfs.scan(pdf, CCITTFactory.createFromImage(pdf, bitonal));
            Pdfs.scan(pdf, LosslessFactory.createFromImage(pdf, Scans.marked(800, 400, BufferedImage.TYPE_INT_ARGB)));
            var mapped = LosslessFactory.createFromImage(pdf, MARKED);
            mapped.setDecode(new COSArray(Collections.nCopies(3, List.of(COSInteger.ZERO, COSInteger.ONE)).stream()
                    .flatMap(List::stream)
                    .toList()));
            Pdfs.scan(pdf, mapped);
            Pdfs.scan(pdf, JPEGFactory.createFromImage(pdf, MARKED)).setRotation(90);
        }));

        assertThat(file.contents().flaws()).isEmpty();
        assertThat(file.texts()).isEmpty();
        assertThat(file.contents().pages()).extracting(Page::width).containsExactly(800, 800, 800, 800, 800, 400);
        try (Pages pages = FileStore.pagesOf(store().original(file.sha256()))) {
            for (int page = 1; page <= 5; page++) {
                assertThat(store().thumbnail(file.sha256(), page)).exists();
                assertThat(ink(store().pixels(file.sha256(), page, Long.MAX_VALUE)))
                        .isEqualTo(new Rectangle(400, 200));
                assertThat(ink(pages.page(page).draw(new Rectangle(300, 150, 400, 200), new PixelSize(400, 200))))
                        .isEqualTo(new Rectangle(100, 50));
            }
        }
        assertThat(ink(store().pixels(file.sha256(), 6, Long.MAX_VALUE))).isEqualTo(new Rectangle(200, 0, 200, 400));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void lineIsBoxedWhereItIsDrawnWithinTheCropBoxAndTurned(int rotation) throws IOException {
        var file = keep(Pdfs.of(pdf -> {
            var page = Pdfs.typeset(pdf, """
                    BT /Latin 12 Tf 40 60 Td [(Ev) 20 (ening) -300 (Paper)] TJ 0 -58 Td (cut off) Tj ET""");
            page.setCropBox(new PDRectangle(20, 20, 144, 72));
            page.setRotation(rotation);
        }));

        assertThat(List.of(file.width(), file.height()))
                .isEqualTo(rotation % 180 == 0 ? List.of(600, 300) : List.of(300, 600));
        assertThat(lines(file)).extracting(Line::text).containsExactly("Evening Paper");
        Box box = lines(file).getFirst().box();
        Rectangle ink = ink(store().pixels(file.sha256(), 1, Long.MAX_VALUE));
        assertThat(box.x()).isCloseTo(ink.x, within(8));
        assertThat(box.y()).isCloseTo(ink.y, within(8));
        assertThat(box.width()).isCloseTo(ink.width, within(8));
        assertThat(box.height()).isCloseTo(ink.height, within(8));
    }

    @Test
    void verticalLinesStayWholeWhetherTheFontIsVerticalOrEachLetterIsPlaced() throws IOException {
        var file = keep(Pdfs.of(pdf -> Pdfs.typeset(pdf, """
                BT 3 Tr /Down 12 Tf 186 88 Td %s Tj -14 0 Td %s Tj ET
                BT 3 Tr /Across 12 Tf 120 70 Td %s Tj 0 -13 Td %s Tj -14 13 Td %s Tj 0 -13 Td %s Tj ET
                BT 3 Tr /Across 12 Tf 12 10 Td %7$s Tj 0.3 0 Td %7$s Tj ET""".formatted(
                        utf16("少棒隊返國"), utf16("萬人空巷"), utf16("虛"), utf16("構"), utf16("日"), utf16("報"), utf16("臺北訊")))));

        assertThat(file.contents().flaws()).containsExactly(new Flaw(0, Cause.BLANK));
        assertThat(file.texts()).extracting(PageText::origin).containsExactly(PageText.Origin.PDF);
        assertThat(lines(file)).extracting(Line::text).containsExactly("少棒隊返國", "萬人空巷", "虛構", "日報", "臺北訊");
        Box first = lines(file).getFirst().box();
        assertThat(first.x()).isCloseTo(750, within(2));
        assertThat(first.y()).isCloseTo(50, within(3));
        assertThat(first.width()).isCloseTo(50, within(2));
        assertThat(first.height()).isCloseTo(250, within(2));
    }

    @Test
    void pageWithALetterThatNoFontHasIsShownWithAWarning() throws IOException {
        var file = keep(Pdfs.of(pdf -> {
            var page = Pdfs.typeset(pdf, "BT /Latin 12 Tf 40 60 Td (AB) Tj ET");
            var encoding = new COSDictionary();
            encoding.setItem(
                    COSName.DIFFERENCES,
                    new COSArray(List.of(
                            COSInteger.get('A'), COSName.getPDFName("uni5831"), COSName.getPDFName("uni5EAB"))));
            page.getResources()
                    .getFont(COSName.getPDFName("Latin"))
                    .getCOSObject()
                    .setItem(COSName.ENCODING, encoding);
        }));

        assertThat(file.contents().flaws()).containsExactly(new Flaw(0, Cause.MISSING_FONT));
        assertThat(file.hasPicture()).isTrue();
        assertThat(store().examine(file)).isEqualTo(file);
    }

    @Test
    void chinesePageIsDrawnAgainOnceItsFontIsThere() throws IOException {
        byte[] bytes = Pdfs.of(pdf -> Pdfs.typeset(pdf, "BT /Across 40 Tf 20 40 Td " + utf16("虛構") + " Tj ET"));
        FontMapper installed = FontMappers.instance();
        FontMappers.set(new LatinOnly(installed));
        StoredFile file;
        try {
            file = keep(bytes);
        } finally {
            FontMappers.set(installed);
        }
        assertThat(file.contents().flaws()).containsExactly(new Flaw(0, Cause.MISSING_FONT));
        assertThat(lines(file)).extracting(Line::text).containsExactly("虛構");

        assumeTrue(store().examine(file).contents().flaws().isEmpty(), "no Chinese TrueType font is installed");
        assertThat(ink(ImageIO.read(store().webCopy(file.sha256()).toFile())).width)
                .isBetween(290, 334);
    }

    /** A computer that has no Chinese font. */
    private record LatinOnly(FontMapper installed) implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return installed.getTrueTypeFont(name, descriptor);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return installed.getFontBoxFont(name, descriptor);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return installed.getCIDFont("None", descriptor, null);
        }
    }

    @Test
    void jbig2ScanIsDrawn() throws IOException {
        var file = keep(Pdfs.of(pdf -> {
            var fax = CCITTFactory.createFromImage(pdf, Scans.marked(800, 400, BufferedImage.TYPE_BYTE_BINARY));
            byte[] coded = fax.getCOSObject().createRawInputStream().readAllBytes();
            // A page segment, and a region of it that is coded as a fax is (ITU-T T.88 §7.4.6 and §7.4.8).
            var jbig2 = ByteBuffer.allocate(59 + coded.length)
                    .putInt(0)
                    .put(new byte[] {48, 0, 1})
                    .putInt(19)
                    .putInt(800)
                    .putInt(400)
                    .put(new byte[11])
                    .putInt(1)
                    .put(new byte[] {38, 0, 1})
                    .putInt(18 + coded.length)
                    .putInt(800)
                    .putInt(400)
                    .put(new byte[9])
                    .put((byte) 1)
                    .put(coded);
            var picture = Pdfs.picture(pdf, jbig2.array(), COSName.JBIG2_DECODE, 800, 400);
            picture.setBitsPerComponent(1);
            picture.getCOSObject().setItem(COSName.COLORSPACE, COSName.DEVICEGRAY);
            Pdfs.scan(pdf, picture);
        }));

        assertThat(ink(store().pixels(file.sha256(), 1, Long.MAX_VALUE))).isEqualTo(new Rectangle(400, 200));
    }

    @Test
    void noDamagedPageComesOutBlankWithoutAFlawAndTheRestAreShown() throws IOException {
        byte[] noise = new byte[500];
        new Random(1).nextBytes(noise);
        var file = keep(Pdfs.of(pdf -> {
            Pdfs.scan(pdf, Pdfs.picture(pdf, noise, COSName.DCT_DECODE, 800, 400));
            Pdfs.scan(pdf, Pdfs.picture(pdf, noise, COSName.FLATE_DECODE, 800, 400));
            Pdfs.scan(pdf, Pdfs.picture(pdf, noise, COSName.getPDFName("Unknown"), 800, 400));
            Pdfs.typeset(pdf, "/Lost Do");
            Pdfs.typeset(pdf, new String(noise, StandardCharsets.ISO_8859_1))
                    .getContentStreams()
                    .next()
                    .getCOSObject()
                    .setItem(COSName.FILTER, COSName.FLATE_DECODE);
            Pdfs.scan(pdf, Pdfs.picture(pdf, noise, COSName.FLATE_DECODE, 60_000, 30_000));
            Pdfs.typeset(pdf, "0 0 9 9 re f /Lost Do");
            pdf.addPage(new PDPage(new PDRectangle(20, 20)));
            Pdfs.scan(pdf, JPEGFactory.createFromImage(pdf, MARKED));
            Pdfs.typeset(pdf, "BT /Lost 12 Tf 9 9 Td " + utf16("虛構") + " Tj ET");
        }));

        assertThat(file.contents().pages()).extracting(Page::number).containsExactly(7, 8, 9, 10);
        assertThat(file.contents().flaws())
                .containsExactly(
                        new Flaw(1, Cause.UNDECODABLE),
                        new Flaw(2, Cause.UNDECODABLE),
                        new Flaw(3, Cause.UNDECODABLE),
                        new Flaw(4, Cause.UNDECODABLE),
                        new Flaw(5, Cause.UNDECODABLE),
                        new Flaw(6, Cause.TOO_MANY_PIXELS),
                        new Flaw(7, Cause.PART_MISSING),
                        new Flaw(8, Cause.BLANK),
                        new Flaw(10, Cause.PART_MISSING));
        assertThat(file.texts()).isEmpty();
    }

    @Test
    void fileThatIsCutShortHasAFlawWhereverItEnds() throws IOException {
        byte[] whole = Pdfs.of(pdf -> Pdfs.scan(pdf, JPEGFactory.createFromImage(pdf, MARKED)));
        for (int tenths = 1; tenths < 10; tenths += 2) {
            assertThat(keep(Arrays.copyOf(whole, whole.length * tenths / 10))
                            .contents()
                            .flaws())
                    .isNotEmpty();
        }
    }

    @Test
    void onlyAPasswordForOpeningKeepsPagesFromBeingShown() throws IOException {
        assertThat(keep(protectedBy("secret")).contents().flaws()).containsExactly(new Flaw(0, Cause.ENCRYPTED));
        assertThat(keep(protectedBy("")).contents().pages()).containsExactly(new Page(1, 800, 400, false));
    }

    @Test
    void pdfThatWasStoredWithoutPagesGetsThem() throws IOException {
        var file = keep(Pdfs.of(pdf -> Pdfs.typeset(pdf, "BT /Latin 12 Tf 40 60 Td (Fiction) Tj ET")));

        assertThat(store().examine(new StoredFile(file.name(), file.sha256(), file.size(), file.mediaType(), 0, 0)))
                .isEqualTo(file);
    }

    private static byte[] protectedBy(String password) throws IOException {
        return Pdfs.of(pdf -> {
            Pdfs.scan(pdf, JPEGFactory.createFromImage(pdf, MARKED));
            pdf.protect(new StandardProtectionPolicy("owner", password, new AccessPermission(0)));
        });
    }

    private static List<Line> lines(StoredFile file) {
        return file.text(1).orElseThrow().lines();
    }

    /** The bounds of all that is dark. */
    static Rectangle ink(BufferedImage image) {
        var bounds = new Rectangle(-1, -1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRaster().getSample(x, y, 0) < 128) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return bounds;
    }

    private StoredFile keep(byte[] bytes) throws IOException {
        Files.write(folder.resolve("a.pdf"), bytes);
        return store().keep(((Lookup.Found) SuppliedFiles.toKeep(folder).find("a.pdf")).file());
    }

    private FileStore store() {
        return new FileStore(folder.resolve("files"));
    }
}
