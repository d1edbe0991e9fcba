package org.baoku.cite;

import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.rdf.NameTypes;

/**
 * A person or a body. Only a person's name that was typed {@code Family, Given} in Latin letters has two parts: nothing
 * tells the order of "Tsai Ing-wen" from that of "John Smith", and a Chinese name is never split.
 *
 * @param family the whole name, if it has one part
 */
@Internal
public record Author(String family, String given) {
    private static final Pattern INVERTED = Pattern.compile("((?:\\p{Ll}+ ){0,2}\\p{IsLatin}[\\p{IsLatin}'’-]*), ?"
            + "(?![JS]r\\b)(\\p{IsLatin}[\\p{IsLatin}'’. -]*)(?:, ?\\d{4}[-–](?:\\d{4})?\\.?)?");

    /** The years that a library adds to a name are left out. */
    public static Author of(String name) {
        var parts = INVERTED.matcher(name);
        return parts.matches() && !name.contains(" and ") && !NameTypes.isOrganisation(name)
                ? new Author(parts.group(1), parts.group(2).strip())
                : new Author(name, "");
    }

    boolean isWhole() {
        return given.isEmpty();
    }

    public String familyFirst() {
        return isWhole() ? family : family + ", " + given;
    }

    String givenFirst() {
        return isWhole() ? family : given + " " + family;
    }

    /** Such as {@code Doe, M.-A. B.} */
    String withInitials() {
        return isWhole()
                ? family
                : family + ", "
                        + given.replaceAll("(\\p{L})[\\p{L}'’]*\\.?", "$1.").replaceAll("\\.(?=\\p{L})", ". ");
    }
}
