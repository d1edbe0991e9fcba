package org.baoku.source.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Unreadable;
import org.baoku.source.rows.Limits;

/**
 * A file to be read, which may be gzipped.
 *
 * @param name what messages call it
 */
@Internal
public record SourceFile(Path path, String name) {
    /** The file's content, unpacked. */
    public InputStream open() throws IOException {
        if (!isGzipped()) {
            return Files.newInputStream(path);
        }
        var packed = Files.newInputStream(path);
        try {
            return bounded(new GZIPInputStream(packed, 1 << 16));
        } catch (IOException damaged) {
            packed.close();
            throw damaged;
        }
    }

    public boolean isGzipped() throws IOException {
        try (var in = Files.newInputStream(path)) {
            return in.read() == 0x1F && in.read() == 0x8B;
        }
    }

    /** Ends with a refusal if what is unpacked from this file grows past the limit. */
    public InputStream bounded(InputStream unpacked) throws IOException {
        long limit = Limits.unpackedBytes(Files.size(path));
        return BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setMaxCount(limit)
                .setOnMaxCount((max, count) -> {
                    throw tooBigUnpacked(limit);
                })
                .get();
    }

    public Refusal tooBigUnpacked(long limit) {
        return Refusal.of("source.unpacksTooLarge", name, limit >> 20);
    }

    public Refusal unreadable(IOException failure) {
        return unreadable(name, failure);
    }

    public static Refusal unreadable(String name, IOException failure) {
        return unreadable(Bilingual.same(name), failure);
    }

    public static Refusal unreadable(Bilingual place, IOException failure) {
        Bilingual cause = switch (failure) {
            case Unreadable known -> known.reason();
            case NoSuchFileException missing -> Texts.both("source.noSuchFile");
            case AccessDeniedException denied -> Texts.both("source.noPermission");
            case EOFException cut -> Texts.both("source.cutOff");
            case ZipException damaged -> Texts.both("source.packedDamaged", damaged.getMessage());
            default -> Texts.both("source.failed", failure.getMessage());
        };
        return Refusal.because(failure, "common.at", place, cause);
    }
}
