package org.baoku.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/**
 * Mints every IRI that an archive publishes.
 *
 * @param base the {@code base-url}, without a slash at its end
 */
public record Iris(String base) {
    /** Gives paths in place of IRIs, for links that must work on any host and port. */
    public static final Iris RELATIVE = new Iris("");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Those that minted a record's IRI, perhaps under an earlier {@code base-url}. */
    @Internal
    public static Iris thatMinted(String iri, RecordKey key) {
        return new Iris(iri.substring(0, iri.length() - RELATIVE.record(key).length()));
    }

    public String record(RecordKey key) {
        return base + "/id/" + path(key);
    }

    public String page(RecordKey key) {
        return base + "/records/" + path(key);
    }

    public String file(RecordKey key, String name) {
        return base + "/files/" + path(key) + "/" + segment(name);
    }

    /** What the addresses of a record's IIIF resources start with. */
    @Internal
    public String iiif(RecordKey key) {
        return base + "/iiif/" + path(key);
    }

    /** The IIIF Image service of one page of a file. */
    @Internal
    public String image(RecordKey key, String name, int page) {
        return iiif(key) + "/image/" + segment(name) + "/" + page;
    }

    public String collection(String name) {
        return base + "/collections/" + segment(name);
    }

    public String name(NameKind kind, String name) {
        return base + "/names/" + kind.slug() + "/" + segment(name);
    }

    /** A field of a profile's own. Its name needs no encoding, so that a query can write it after a prefix. */
    @Internal
    public String field(String profile, String name) {
        return base + "/fields/" + segment(profile) + "/" + name;
    }

    /** The record that an IRI names, or names a part of. */
    public Optional<RecordKey> recordOf(String iri) {
        String prefix = base + "/id/";
        if (!iri.startsWith(prefix)) {
            return Optional.empty();
        }
        String[] parts = iri.substring(prefix.length()).split("#", 2)[0].split("/", 2);
        return parts.length == 2 ? Optional.of(new RecordKey(decode(parts[0]), decode(parts[1]))) : Optional.empty();
    }

    /**
     * Percent-encodes all but ASCII letters, digits and {@code -._~}. Clients resolve the segments {@code .} and
     * {@code ..} away even when encoded, so those two get a {@code !} after them, which no other segment has.
     */
    public static String segment(String text) {
        if (text.equals(".") || text.equals("..")) {
            return text + "!";
        }
        return encode(text, "-._~");
    }

    /** Percent-encodes all but ASCII letters, digits and the given marks. */
    public static String encode(String text, String keptMarks) {
        var encoded = new StringBuilder(text.length());
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || keptMarks.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX.toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    /** Undoes {@link #segment}. Text that is not percent-encoded rightly is taken as it stands. */
    public static String decode(String segment) {
        if (segment.equals(".!") || segment.equals("..!")) {
            return segment.substring(0, segment.length() - 1);
        }
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformed) {
            return segment;
        }
    }

    private static String path(RecordKey key) {
        return segment(key.collection()) + "/" + segment(key.id());
    }
}
