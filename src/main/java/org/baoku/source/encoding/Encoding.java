package org.baoku.source.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Refusal;

/**
 * How a file's text is encoded.
 *
 * @param markLength the length of its byte-order mark, or 0 if it has none
 */
public record Encoding(Charset charset, int markLength) {
    /** What Windows means by Big5. Java's own Big5 lacks 碁, 裏 and 恒. */
    static final Charset CP950 = Charset.forName("x-windows-950");

    static final Charset GB18030 = Charset.forName("GB18030");
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** A row of headings with no zero in it, after which any zeros are only stray ones. */
    private static final Pattern LINE_OF_SINGLE_BYTES =
            Pattern.compile("(?=.*[,;|\\t])[^\\x00\\uFFFD\\r\\n]{6,}+[\\r\\n](?!\\x00)");

    /** The encoding that a file's first bytes show, by a byte-order mark or by the zeros of UTF-16. */
    public static Optional<Encoding> shownBy(byte[] start) {
        return Stream.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE, GB18030)
                .flatMap(charset -> marked(start, charset).stream())
                .findFirst()
                .or(() -> unmarkedUtf16(start));
    }

    /** The charset that a user means by a name. An old name stands for the larger set that took its place. */
    public static Charset named(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
            case "big5", "cp950", "ms950", "windows950", "950" -> CP950;
            case "gb2312", "gbk", "cp936", "936" -> GB18030;
            case "latin1", "iso88591", "1252" -> WINDOWS_1252;
            case "shiftjis", "sjis", "cp932" -> Charset.forName("windows-31j");
            case "utf8sig", "utf8bom" -> UTF_8;
            default -> {
                try {
                    yield Charset.forName(name);
                } catch (IllegalArgumentException unknown) {
                    throw Refusal.because(unknown, "source.unknownEncoding", name);
                }
            }
        };
    }

    /** Decodes a file from its start. Bytes that do not fit end the reading with an {@link IOException}. */
    public Reader decode(InputStream in) throws IOException {
        in.skipNBytes(markLength);
        return new StrictReader(in, this);
    }

    public String label() {
        return charset.equals(CP950) ? "CP950" : charset.name();
    }

    private static Optional<Encoding> marked(byte[] start, Charset charset) {
        byte[] mark = "\uFEFF".getBytes(charset);
        return start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)
                ? Optional.of(new Encoding(charset, mark.length))
                : Optional.empty();
    }

    /** Separators, digits and line ends each have a zero byte in UTF-16, and all on the same side. */
    private static Optional<Encoding> unmarkedUtf16(byte[] start) {
        if (LINE_OF_SINGLE_BYTES.matcher(new String(start, UTF_8)).lookingAt()) {
            return Optional.empty();
        }
        int little = 0;
        int big = 0;
        for (int i = 0; i + 1 < start.length; i += 2) {
            little += start[i + 1] == 0 && start[i] >= '\t' ? 1 : 0;
            big += start[i] == 0 && start[i + 1] >= '\t' ? 1 : 0;
        }
        int most = Math.max(little, big);
        if (most < 3 || most < start.length / 500 || most < 2 * Math.min(little, big)) {
            return Optional.empty();
        }
        return Optional.of(new Encoding(little > big ? UTF_16LE : UTF_16BE, 0));
    }
}
