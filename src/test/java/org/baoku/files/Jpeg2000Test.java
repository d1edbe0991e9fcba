package org.baoku.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.files.PdfTest.ink;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.baoku.disk.Program;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Page;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Jpeg2000Test {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY
            })
    void anyPartIsDecodedWhateverTheFileIsCalled(int type) throws Exception {
        Files.write(folder.resolve("-o x.tif"), jp2(type));
        var store = new FileStore(folder.resolve("files"));
        var file = store.keep(((Lookup.Found) SuppliedFiles.toKeep(folder).find("-o x.tif")).file());

        assertThat(file.mediaType()).isEqualTo("image/jp2");
        assertThat(file.contents())
                .isEqualTo(new FileContents(List.of(new Page(1, 200, 100, false)), List.of(), false));
        try (Pages pages = FileStore.pagesOf(store.original(file.sha256()))) {
            assertThat(ink(pages.page(1).draw(new Rectangle(71, 33, 100, 50), new PixelSize(100, 50))))
                    .isEqualTo(new Rectangle(29, 17));
        }
    }

    @Test
    void realMicrofilmFrameIsDecodedAtAReducedSize() throws IOException {
        Programs.require("opj_decompress");
        try (Pages pages = FileStore.pagesOf(Shared.file("scans/reel-frame.jp2"))) {
            PagePicture frame = pages.page(1);
            var small = frame.draw(frame.size().area(), frame.size().within(200));

            assertThat(frame.size()).isEqualTo(new PixelSize(4628, 8288));
            assertThat(Arrays.stream(small.getRaster().getPixels(0, 0, 112, 200, (int[]) null))
                            .distinct())
                    .hasSizeGreaterThan(50);
        }
    }

    @Test
    void withoutOpenJpegTheWarningSaysWhatToInstallAndARemapMendsIt() throws Exception {
        byte[] jp2 = jp2(BufferedImage.TYPE_INT_RGB);
        Path scans = Files.createDirectory(folder.resolve("scans"));
        Files.write(scans.resolve("a.jp2"), jp2);
        Files.write(scans.resolve("cut.jp2"), Arrays.copyOf(jp2, jp2.length - 40));
        Files.write(scans.resolve("b.pdf"), Pdfs.of(pdf -> {
            Pdfs.scan(pdf, Pdfs.picture(pdf, jp2, COSName.JPX_DECODE, 200, 100));
            var masked = Pdfs.picture(pdf, jp2, COSName.JPX_DECODE, 200, 100);
            var opaque = LosslessFactory.createFromImage(pdf, Bitmaps.white(new PixelSize(200, 100), Bitmaps.GREY));
            masked.getCOSObject().setItem(COSName.SMASK, opaque);
            Pdfs.scan(pdf, masked);
        }));
        var archive = new TestArchive(folder.resolve("archive"));
        String table = "identifier,title,subject,publisher,format,rights,file\n1,虛構,虛構,虛構,虛構,虛構,a.jp2;b.pdf;cut.jp2\n";

        System.setProperty(Program.FOLDERS, scans.toString());
        try {
            assertThat(archive.ingest("scans", "dc", table, "--files", scans.toString())
                            .err())
                    .contains("\"a.jp2\" cannot be shown", "\"b.pdf\" cannot show page 1, 2", "libopenjp2-tools");
        } finally {
            System.clearProperty(Program.FOLDERS);
        }
        assertThat(archive.run("remap").err())
                .contains("\"cut.jp2\" is cut short")
                .doesNotContain("OpenJPEG");

        try (var server = archive.serve()) {
            for (String page : List.of("a.jp2/1", "b.pdf/1", "b.pdf/2")) {
                byte[] png = server.getBytes("/iiif/scans/1/image/" + page + "/full/max/0/default.png")
                        .body();
                var image = ImageIO.read(new ByteArrayInputStream(png));
                assertThat(new Color(image.getRGB(20, 20)).getRed()).as(page).isLessThan(10);
                assertThat(new Color(image.getRGB(180, 80)).getRed()).as(page).isGreaterThan(245);
                assertThat(new Color(image.getRGB(180, 80)).getBlue()).as(page).isLessThan(10);
            }
        }
    }

    /** It has a black top left quarter, and a yellow bottom right one. */
    private byte[] jp2(int type) throws Exception {
        Programs.require("opj_decompress");
        var compress = new Program(Programs.require("opj_compress").toString());
        var picture = Scans.marked(200, 100, type);
        var canvas = picture.createGraphics();
        canvas.setColor(Color.YELLOW);
        canvas.fillRect(100, 50, 100, 50);
        Files.write(folder.resolve("in.png"), Scans.bytes(picture, "png"));
        compress.run(List.of("-i", "in.png", "-o", "out.jp2"), folder, Map.of(), Duration.ofMinutes(1));
        return Files.readAllBytes(folder.resolve("out.jp2"));
    }
}
