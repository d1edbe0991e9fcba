package org.baoku.source.encoding;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/** Tells UTF-8, UTF-16, CP950, GB18030 and Windows-1252 apart, and refuses where it cannot. */
public final class EncodingDetector {
    private static final int SAMPLE = 1 << 16;
    private static final double CLEAR_LEAD = 0.15;

    private EncodingDetector() {}

    /**
     * Reads as much of the stream as it needs.
     *
     * @param name what messages call the file
     * @param asked the encoding that the user named, if any
     */
    public static Encoding detect(InputStream in, String name, @Nullable String asked) throws IOException {
        byte[] chunk = in.readNBytes(SAMPLE);
        var shown = Encoding.shownBy(chunk).orElse(null);
        if (asked != null) {
            return asAsked(Encoding.named(asked), shown, name);
        }
        if (shown != null) {
            return shown;
        }
        for (long line = 1; chunk.length > 0; chunk = in.readNBytes(SAMPLE)) {
            for (int i = 0; i < chunk.length; i++) {
                if (chunk[i] < 0) {
                    return new Encoding(
                            guess(
                                    sampleFrom(Math.max(i - 1, 0), chunk, in),
                                    Texts.both("source.placeLine", name, line)),
                            0);
                }
                line += chunk[i] == '\n' ? 1 : 0;
            }
        }
        return new Encoding(UTF_8, 0);
    }

    private static Encoding asAsked(Charset asked, @Nullable Encoding shown, String name) {
        if (shown != null && shown.charset().name().startsWith(asked.name())) {
            return shown;
        }
        if (shown != null && shown.markLength() > 0) {
            throw Refusal.of("source.hasByteOrderMark", name, shown.label());
        }
        return new Encoding(asked.equals(UTF_16) ? UTF_16LE : asked, 0);
    }

    private static byte[] sampleFrom(int start, byte[] chunk, InputStream rest) throws IOException {
        byte[] more = rest.readNBytes(start);
        byte[] sample = Arrays.copyOfRange(chunk, start, chunk.length + more.length);
        System.arraycopy(more, 0, sample, chunk.length - start, more.length);
        return sample;
    }

    private static Charset guess(byte[] sample, Bilingual place) {
        if (Reading.isMostlyUtf8(sample)) {
            return UTF_8;
        }
        List<Reading> readings = Stream.of(Encoding.CP950, Encoding.GB18030, Encoding.WINDOWS_1252)
                .map(charset -> Reading.of(sample, charset))
                .toList();
        List<Reading> likely = readings.stream()
                .filter(Reading::isLikely)
                .sorted(Comparator.comparingDouble(Reading::score).reversed())
                .toList();
        boolean clear = likely.size() == 1
                || (likely.size() > 1 && likely.get(0).score() - likely.get(1).score() >= CLEAR_LEAD);
        if (clear && !Reading.isKoreanOrJapanese(sample)) {
            return likely.getFirst().charset();
        }
        throw Refusal.of(
                "source.unclearEncoding",
                place,
                Texts.listed(readings.stream().map(Reading::excerpt).toList()));
    }
}
