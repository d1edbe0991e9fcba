package org.baoku.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.baoku.model.Digest;
import org.baoku.model.Text;
import org.baoku.rdf.Iris;

/** Names a record's file after its id, in a way that Windows, macOS and Linux all take. */
final class FileNames {
    private static final Pattern UNSAFE =
            Pattern.compile("[\\\\/:*?\"<>|%\\p{Cc}]|^\\.|(?i)^(?=(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\.|$)).");
    private static final int LONGEST_BYTES = 200;

    private FileNames() {}

    static String stem(String id) {
        String safe = UNSAFE.matcher(id).replaceAll(match -> encode(match.group()));
        return safe.getBytes(UTF_8).length <= LONGEST_BYTES ? safe : distinct(Text.cut(safe, LONGEST_BYTES / 5), id);
    }

    /** A stem that no other id has. */
    static String distinct(String stem, String id) {
        return stem + "~" + Digest.of(id).substring(0, 8);
    }

    private static String encode(String character) {
        String encoded = Iris.encode(character, "");
        return encoded.startsWith("%") ? encoded : "%%%02X".formatted((int) character.charAt(0));
    }
}
