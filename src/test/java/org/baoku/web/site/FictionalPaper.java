package org.baoku.web.site;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.baoku.testing.TestArchive;

/** An archive of a few issues of two fictional papers. A page is 600 by 800 pixels, and has two lines that run down. */
final class FictionalPaper {
    private FictionalPaper() {}

    static TestArchive in(Path folder) throws IOException {
        var archive = new TestArchive(folder.resolve("archive"));
        Path scans = Files.createDirectory(folder.resolve("scans"));
        page(scans, "1", "望潮港的燈塔今日點燈", "鎮民歡喜");
        page(scans, "2", "虛構&lt;b&gt;消息", "沒有別的事");
        page(scans, "3", "漁船望見燈", "塔平安返港");
        Files.copy(scans.resolve("1.png"), scans.resolve("bare.png"));
        String files = scans.toString();
        ingest(archive, "papers", "newspaper", files, """
                identifier,paper,date,edition,direction,scan,page,scans-open
                a-0825,虛構日報,1969-08-25,,,1.png,1,
                a-0825,,,,,2.png,2,
                a-0825,,,,,3.png,A3,
                a-0826-2,虛構日報,1969-08-26,號外,left-to-right,2.png,,
                a-0826-1,虛構日報,1969-08-26,早報,,bare.png,,
                a-1970,虛構日報,1970-01,,,bare.png,,
                b-0825,虛構晚報,1969-08-25,,,3.png,,否
                """);
        ingest(archive, "issues", "issues", files, """
                頁數,識別碼,刊名-中文,日期,發行者,關鍵詞,典藏單位,數位檔連結
                3頁,vn01,虛構月報,2010-06-01,虛構報社,虛構,虛構報社,1.png
                """);
        ingest(archive, "pages", "pages", files, """
                頁數,識別碼,版名-中文,關鍵詞,典藏單位,數位檔連結,數位檔授權
                1頁,vn01-10,海事,虛構,虛構報社,3.png,是
                1頁,vn01-9,消息,虛構,虛構報社,2.png,是
                1頁,vn01-11,未授權,虛構,虛構報社,bare.png,否
                """);
        return archive;
    }

    private static void ingest(TestArchive archive, String collection, String profile, String files, String table) {
        String csv = archive.write(collection + ".csv", table).toString();
        archive.ok("ingest", csv, "--collection", collection, "--profile", profile, "--files", files);
    }

    private static void page(Path folder, String name, String first, String second) throws IOException {
        var picture = new BufferedImage(600, 800, BufferedImage.TYPE_INT_RGB);
        var pen = picture.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, 600, 800 - Integer.parseInt(name));
        pen.dispose();
        ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
        Files.writeString(folder.resolve(name + ".hocr"), """
                <html><head><meta charset="utf-8"></head><body><div class="ocr_page" title="bbox 0 0 600 800">
                <span class="ocr_line" title="bbox 500 100 510 200">%s</span>
                <span class="ocr_line" title="bbox 480 100 490 200">%s</span>
                </div></body></html>
                """.formatted(first, second));
    }
}
