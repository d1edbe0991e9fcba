package org.baoku.source.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.encoding.EncodingDetector;
import org.jspecify.annotations.Nullable;

/** A file whose encoding is settled. */
@Internal
public record TextFile(SourceFile file, Encoding encoding) {
    private static final int START = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

    public static TextFile of(SourceFile file, @Nullable String askedEncoding) throws IOException {
        try (var in = file.open()) {
            return new TextFile(file, EncodingDetector.detect(in, file.name(), askedEncoding));
        }
    }

    /** XML names its own encoding. A byte-order mark, and then the user, know better than a declaration. */
    public static TextFile ofXml(SourceFile file, @Nullable String askedEncoding) throws IOException {
        var declared = DECLARED.matcher(startInAscii(file));
        boolean trusted = askedEncoding == null
                && declared.lookingAt()
                && !declared.group(1).matches("(?i)utf-?16.*");
        return of(file, trusted ? declared.group(1) : askedEncoding);
    }

    /** The first lines, right only as far as they are ASCII. */
    public static String startInAscii(SourceFile file) throws IOException {
        return new TextFile(file, new Encoding(UTF_8, 0)).start();
    }

    public Reader open() throws IOException {
        return encoding.decode(file.open());
    }

    /** The first lines, to judge the layout by. A bad byte among them is left for the real reading to report. */
    public String start() throws IOException {
        try (var in = file.open()) {
            in.skipNBytes(encoding.markLength());
            return new String(in.readNBytes(START), encoding.charset());
        }
    }

    /** Whether it is encoded as {@code TableWriter} writes, and as Excel saves such a file again. */
    public boolean isMarkedUtf8() {
        return encoding.charset().equals(UTF_8) && encoding.markLength() > 0;
    }
}
