package org.baoku.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.Refusal;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.file.SourceFile;

/** What a file is. Its first bytes decide; its name only settles what they leave open. */
enum FileKind {
    TEXT_TABLE,
    JSON,
    XML,
    ZIP,
    XLS,
    SQLITE,
    ACCESS;

    private static final Pattern NO_TABLE = Pattern.compile(
            "%PDF-|\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|Rar!\\x1A|7z\\xBC\\xAF|\\xFD7zXZ|\\{\\\\rtf");
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(?:!doctype html|html|table|meta)[\\s>]");
    private static final Pattern MARKUP = Pattern.compile(
            "<(?:\\?xml|!--|!DOCTYPE|(?:\\w+:)?(?:nitf|OAI-PMH)[\\s>]|[^<>/,;\\s]++(?:\\s[^<>]*)?>\\s*<[^<>/,;])");
    private static final Pattern RECORDS = Pattern.compile("[\\[\\s]*\\{\\s*[\"}]|\\[\\s*(?:\\[\\s*\"|]\\s*\\z)");

    static FileKind of(SourceFile file) throws IOException {
        byte[] start;
        try (var in = file.open()) {
            start = in.readNBytes(4096);
        }
        String bytes = new String(start, ISO_8859_1);
        var binary = binaryKind(bytes);
        if (binary.isPresent()) {
            if (file.isGzipped()) {
                throw Refusal.of("source.gzipped", file.name());
            }
            return binary.get();
        }
        var encoding = Encoding.shownBy(start).orElse(new Encoding(ISO_8859_1, 0));
        String text =
                new String(start, encoding.markLength(), start.length - encoding.markLength(), encoding.charset());
        if (NO_TABLE.matcher(bytes).lookingAt() || (encoding.markLength() == 0 && isMostlyControls(text))) {
            throw Refusal.of("source.unknownKind", file.name());
        }
        return textKind(text.stripLeading(), file.name());
    }

    private static Optional<FileKind> binaryKind(String bytes) {
        if (bytes.startsWith("PK\3\4")) {
            return Optional.of(ZIP);
        }
        if (bytes.startsWith("\u00D0\u00CF\021\u00E0")) {
            return Optional.of(XLS);
        }
        if (bytes.startsWith("SQLite format 3\0")) {
            return Optional.of(SQLITE);
        }
        boolean access = bytes.startsWith("Standard Jet DB", 4) || bytes.startsWith("Standard ACE DB", 4);
        return access ? Optional.of(ACCESS) : Optional.empty();
    }

    private static boolean isMostlyControls(String text) {
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        return controls > 16 && controls * 16 > text.length();
    }

    private static FileKind textKind(String text, String name) {
        if (WEB_PAGE.matcher(text).lookingAt()) {
            throw Refusal.of("source.webPage", name);
        }
        String ending = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "").replaceFirst(".*\\.", "");
        if (MARKUP.matcher(text).lookingAt() || (text.startsWith("<") && ending.matches("xml|nitf"))) {
            return XML;
        }
        boolean namedJson = ending.matches("jsonl?|ndjson") && (text.contains("[") || text.contains("{"));
        return namedJson || RECORDS.matcher(text).lookingAt() ? JSON : TEXT_TABLE;
    }
}
