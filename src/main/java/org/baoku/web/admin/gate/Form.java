package org.baoku.web.admin.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.fileupload2.core.DiskFileItem;
import org.apache.commons.fileupload2.core.DiskFileItemFactory;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileUploadException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;
import org.apache.commons.io.IOUtils;
import org.baoku.disk.Disk;
import org.baoku.imports.Trays;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.jspecify.annotations.Nullable;

/** What was posted, read within limits as it streams in. Files that have not been moved away go when it is closed. */
public final class Form implements AutoCloseable {
    private static final int LARGEST_TEXT = 8 << 20;
    private static final int MOST_PARTS = 20_000;

    /** A file that came with a form. Its name is the sender's, and is never a path. */
    public record Upload(String name, Path content) {}

    private final Trays trays;
    private final Language language;
    private final Map<String, List<String>> texts = new HashMap<>();
    private final Map<String, List<Upload>> uploads = new HashMap<>();
    private final List<String> tooLarge = new ArrayList<>();
    private @Nullable Path tray;
    private int textRoom = LARGEST_TEXT;
    private long fileRoom;

    Form(Trays trays, Language language) {
        this.language = language;
        this.trays = trays;
    }

    public boolean has(String name) {
        return texts.containsKey(name);
    }

    /** A field's first value, or empty text. */
    public String text(String name) {
        return has(name) ? texts(name).getFirst() : "";
    }

    public List<String> texts(String name) {
        return texts.getOrDefault(name, List.of());
    }

    public List<Upload> uploads(String name) {
        return uploads.getOrDefault(name, List.of());
    }

    /** The names of the files that were left out, being over the limit. The rest of the form is whole. */
    public List<String> tooLarge() {
        return tooLarge;
    }

    void read(Context ctx, long largestUpload, Runnable beforeEachFile) throws IOException {
        fileRoom = largestUpload;
        if (largestUpload > 0 && JakartaServletFileUpload.isMultipartContent(ctx.req())) {
            readParts(ctx, beforeEachFile);
        } else {
            readPairs(readText(ctx.req().getInputStream()));
        }
    }

    /** Jetty's {@code UrlEncoded} would refuse a whole form, with all that was typed in it, for one byte that is not UTF-8. */
    private void readPairs(String body) {
        if (body.chars()
                        .filter(letter -> letter == '&' || letter == '\n' || letter == '\r')
                        .count()
                >= MOST_PARTS) {
            throw new HttpError(413, language.text("admin.tooManyFields", MOST_PARTS));
        }
        try {
            body.replace('&', '\n')
                    .lines()
                    .map(pair -> pair.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> add(URLDecoder.decode(pair[0], UTF_8), URLDecoder.decode(pair[1], UTF_8)));
        } catch (IllegalArgumentException malformed) {
            throw HttpError.badRequest(language.text("admin.formIsMalformed"));
        }
    }

    private void readParts(Context ctx, Runnable beforeEachFile) throws IOException {
        var reader = new JakartaServletFileUpload<DiskFileItem, DiskFileItemFactory>();
        reader.setHeaderCharset(UTF_8);
        reader.setMaxPartHeaderSize(4096);
        try {
            var parts = reader.getItemIterator(ctx.req());
            for (int number = 0; parts.hasNext(); number++) {
                if (number == MOST_PARTS) {
                    throw new HttpError(413, language.text("admin.tooManyFields", MOST_PARTS));
                }
                FileItemInput part = parts.next();
                String fileName = reader.getFileName(part.getHeaders());
                if (fileName == null) {
                    add(part.getFieldName(), readText(part.getInputStream()));
                } else if (!fileName.isEmpty()) {
                    beforeEachFile.run();
                    readFile(part, fileName.replaceFirst("(?s).*[/\\\\]", ""), number);
                }
            }
        } catch (FileUploadException malformed) {
            throw HttpError.badRequest(language.text("admin.uploadIsNotWhole"));
        }
    }

    private String readText(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(textRoom + 1);
        textRoom -= bytes.length;
        if (textRoom < 0) {
            throw new HttpError(413, language.text("admin.tooMuchText", LARGEST_TEXT >> 20));
        }
        return new String(bytes, UTF_8);
    }

    private void readFile(FileItemInput part, String name, int number) throws IOException {
        if (tray == null) {
            tray = trays.create();
        }
        Path file = tray.resolve(String.valueOf(number));
        long size;
        try (OutputStream out = Files.newOutputStream(file)) {
            size = IOUtils.copyLarge(part.getInputStream(), out, 0, fileRoom + 1);
        }
        if (size > fileRoom) {
            Files.delete(file);
            tooLarge.add(name);
        } else {
            fileRoom -= size;
            uploads.computeIfAbsent(part.getFieldName(), field -> new ArrayList<>())
                    .add(new Upload(name, file));
        }
    }

    private void add(String name, String value) {
        texts.computeIfAbsent(name, field -> new ArrayList<>()).add(value);
    }

    @Override
    public void close() {
        if (tray != null) {
            Disk.delete(tray);
        }
    }
}
