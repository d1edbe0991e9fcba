package org.baoku.export;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/**
 * One thing that stands between records and the union catalogue.
 *
 * @param collection empty if it concerns the whole archive
 * @param what a sentence that goes on from the name of its place
 * @param columns those that a default could fill, if records lack fields
 */
@Internal
public record Obstacle(Kind kind, String collection, Bilingual what, List<String> columns) {
    public enum Kind {
        ADDRESS,
        CATALOG,
        INSTITUTION,
        PROJECT,
        LACKING,
        HELD,
        REMAP
    }

    static Obstacle of(Kind kind, String collection, String key, Object... arguments) {
        return new Obstacle(kind, collection, Texts.both(key, arguments), List.of());
    }

    /** With its place and the way out, for the command line. */
    public Bilingual describe() {
        return switch (kind) {
            case ADDRESS -> Texts.both("delivery.setAddress", what);
            case CATALOG -> Texts.both("delivery.setKey", collection, what, "catalog");
            case INSTITUTION -> Texts.both("delivery.setKey", collection, what, "institution");
            case PROJECT -> Texts.both("delivery.setKey", collection, what, "project");
            case LACKING, HELD -> Texts.both("delivery.runValidate", collection, what);
            case REMAP -> Texts.both("delivery.runRemap", collection, what);
        };
    }
}
