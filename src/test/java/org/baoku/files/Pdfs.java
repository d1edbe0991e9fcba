package org.baoku.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Makes small PDFs for tests. */
public final class Pdfs {
    private Pdfs() {}

    public interface Content {
        void addTo(PDDocument document) throws IOException;
    }

    public static byte[] of(Content content) throws IOException {
        try (var document = new PDDocument()) {
            content.addTo(document);
            var out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    /** Adds a page of 200 by 100 points that a picture covers. */
    static PDPage scan(PDDocument document, PDImageXObject picture) throws IOException {
        var page = new PDPage(new PDRectangle(200, 100));
        document.addPage(page);
        try (var content = new PDPageContentStream(document, page)) {
            content.drawImage(picture, 0, 0, 200, 100);
        }
        return page;
    }

    /** A picture whose bytes are encoded already. */
    static PDImageXObject picture(PDDocument document, byte[] bytes, COSName filter, int width, int height)
            throws IOException {
        return new PDImageXObject(
                document, new ByteArrayInputStream(bytes), filter, width, height, 8, PDDeviceRGB.INSTANCE);
    }

    /**
     * Adds a page of 200 by 100 points with these instructions. Its fonts, none of them embedded, are {@code /Latin},
     * {@code /Across} and {@code /Down}; the last two take {@link #utf16}.
     */
    public static PDPage typeset(PDDocument document, String instructions) throws IOException {
        var page = new PDPage(new PDRectangle(200, 100));
        document.addPage(page);
        var fonts = new COSDictionary();
        fonts.setItem("Latin", new PDType1Font(Standard14Fonts.FontName.HELVETICA));
        fonts.setItem("Across", chinese("UniCNS-UTF16-H"));
        fonts.setItem("Down", chinese("UniCNS-UTF16-V"));
        page.setResources(new PDResources());
        page.getResources().getCOSObject().setItem(COSName.FONT, fonts);
        page.setContents(
                new PDStream(document, new ByteArrayInputStream(instructions.getBytes(StandardCharsets.ISO_8859_1))));
        return page;
    }

    public static String utf16(String text) {
        return "<" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE)) + ">";
    }

    private static COSDictionary chinese(String encoding) {
        var system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "CNS1");
        system.setInt(COSName.SUPPLEMENT, 4);
        var descriptor = new COSDictionary();
        descriptor.setName(COSName.FONT_NAME, "MSung-Light");
        descriptor.setInt(COSName.FLAGS, 6);
        var glyphs = font(COSName.CID_FONT_TYPE0);
        glyphs.setItem(COSName.CIDSYSTEMINFO, system);
        glyphs.setItem(COSName.FONT_DESC, descriptor);
        var font = font(COSName.TYPE0);
        font.setName(COSName.ENCODING, encoding);
        font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphs)));
        return font;
    }

    private static COSDictionary font(COSName kind) {
        var font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, kind);
        font.setName(COSName.BASE_FONT, "MSung-Light");
        return font;
    }
}
