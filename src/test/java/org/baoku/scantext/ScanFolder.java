package org.baoku.scantext;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.baoku.ingest.Observer;
import org.baoku.ingest.TextChange;
import org.baoku.ledger.TextSource;
import org.baoku.ledger.Version;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.testing.TestArchive;

/** Fictional scans of 200 by 400 pixels and their texts, for the newspaper collection {@code paper}. */
public record ScanFolder(TestArchive archive) {
    public static final String HEADER = "identifier,paper,date,scan,scans-open,open-from\n";

    /** A picture whose checksum depends on the shade. */
    public static byte[] picture(int shade) {
        var image = new BufferedImage(200, 400, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, shade);
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** ALTO whose lines run down, 20 pixels wide and 20 a character, from the right. */
    public static String alto(String... lines) {
        var xml = new StringBuilder("<alto><Layout><Page WIDTH='400' HEIGHT='800'>");
        for (int i = 0; i < lines.length; i++) {
            xml.append("<TextLine HPOS='%s' VPOS='0' WIDTH='40' HEIGHT='%s'><String CONTENT='%s'/></TextLine>"
                    .formatted(360 - 40 * i, 40 * lines[i].length(), lines[i]));
        }
        return xml + "</Page></Layout></alto>";
    }

    public static String row(String id, String scan) {
        return id + ",虛構日報,1969-08-25," + scan + ",,\n";
    }

    public Path path() {
        return archive.folder().resolve("scans");
    }

    public ScanFolder put(String name, byte[] content) {
        try {
            Files.write(archive.write("scans/" + name, ""), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public ScanFolder put(String name, String text) {
        archive.write("scans/" + name, text);
        return this;
    }

    public TestArchive.Run ingest(String rows, String... options) {
        return ingestWithoutFiles(rows, TestArchive.with(options, "--files", path().toString()));
    }

    public TestArchive.Run ingestWithoutFiles(String rows, String... options) {
        return archive.ingest("paper", "newspaper", HEADER + rows, options);
    }

    public Version latest(String id) {
        try (var opened = archive.open()) {
            return opened.ledger()
                    .history()
                    .versionsOf(new RecordKey("paper", id))
                    .getFirst();
        }
    }

    public StoredFile file(String id) {
        return latest(id).submission().files().getFirst();
    }

    /** Each text of a record, as its origin and its lines. */
    public List<String> texts(String id) {
        return latest(id).submission().files().stream()
                .flatMap(file -> file.texts().stream())
                .map(text -> text.origin() + " " + text.plain())
                .toList();
    }

    /** Saves a text as OCR would, for a page of the record's first file. Gives the change's number, or 0. */
    public long read(String id, int page, String line) {
        var text = new PageText(page, PageText.Origin.OCR, List.of(new PageText.Line(line, null)));
        var entry = new TextChange.Entry(new RecordKey("paper", id), file(id).sha256(), text);
        try (var opened = archive.open()) {
            return new TextChange(opened, TextSource.OCR.note("paper", "test"), Observer.NONE)
                    .offer(List.of(entry))
                    .change()
                    .orElse(0);
        }
    }
}
