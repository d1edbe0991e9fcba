package org.baoku.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.encoding.Unreadable;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** The zip file that an XLSX or ODS workbook is: XML parts, and the links between them. */
final class ZipParts implements Closeable {
    /** A link to a part, or to an address outside. Its kind is the last word of its type, such as {@code styles}. */
    record Link(String id, String kind, String part) {}

    private final SourceFile file;
    private final ZipFile zip;
    private @Nullable Xml openSheet;

    ZipParts(SourceFile file) throws IOException {
        this.file = file;
        try {
            this.zip = new ZipFile(file.path().toFile(), ISO_8859_1);
        } catch (ZipException | EOFException damaged) {
            throw Refusal.because(damaged, "source.zipDamaged", file.name(), damaged.getMessage());
        }
    }

    /** The links from a part, or from the package itself if the part is empty text. */
    List<Link> links(String part) throws IOException {
        String folder = FilenameUtils.getPath(part);
        String list = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
        var links = new ArrayList<Link>();
        if (entry(list).isEmpty()) {
            return links;
        }
        try (var xml = open(list)) {
            for (; xml.nextChildNamed("Relationship"); xml.skip()) {
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                boolean outside = xml.attribute("TargetMode").equals("External");
                links.add(new Link(
                        xml.attribute("Id"),
                        xml.attribute("Type").replaceFirst(".*/", ""),
                        outside ? target : path.replaceAll("[^/]+/\\.\\./", "")));
            }
        }
        return links;
    }

    boolean has(String part) {
        return entry(part).isPresent();
    }

    /** Opens a part that stays open until the next such is opened, or the workbook is closed. */
    Xml openSheet(String part) throws IOException {
        closeSheet();
        openSheet = open(part);
        return openSheet;
    }

    private void closeSheet() {
        if (openSheet != null) {
            openSheet.close();
        }
    }

    Xml open(String part) throws IOException {
        var entry = entry(part).orElseThrow(() -> Unreadable.packed(Texts.both("source.partMissing", part)));
        long limit = Limits.unpackedBytes(Files.size(file.path()));
        if (entry.getSize() > limit) {
            throw file.tooBigUnpacked(limit);
        }
        Encoding encoding;
        try (var start = zip.getInputStream(entry)) {
            encoding = Encoding.shownBy(start.readNBytes(64)).orElse(new Encoding(UTF_8, 0));
        }
        return new Xml(encoding.decode(file.bounded(checked(entry))), file.name() + " (" + part + ")");
    }

    private Optional<? extends ZipEntry> entry(String part) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst();
    }

    /** {@link ZipFile} itself compares no checksum. */
    private InputStream checked(ZipEntry entry) throws IOException {
        var checksum = new CRC32();
        return new ProxyInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            @Override
            protected void afterRead(int count) throws IOException {
                if (count < 0 && checksum.getValue() != entry.getCrc()) {
                    throw Unreadable.packed(Texts.both("source.wrongChecksum"));
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(this::closeSheet, zip);
    }
}
