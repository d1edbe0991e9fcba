package org.baoku.plan;

import java.util.ArrayList;
import java.util.List;
import org.baoku.profile.Builtin;
import org.baoku.profile.Definition;

/** A built-in profile under another name, which publishes what the union catalogue would not yet take. */
final class LenientProfile {
    private static final String GENTLE = """

            # An id and a title are enough for all but the union catalogue. Without this line, such a record is held.
            <#profile> bk:gentle true .
            """;

    private LenientProfile() {}

    static List<Definition> of(String builtIn, String name) {
        var files = new ArrayList<>(List.of(
                new Definition("rml/" + name + ".ttl", text("rml/" + builtIn + ".ttl") + GENTLE),
                new Definition("shapes/" + name + ".ttl", text("shapes/" + builtIn + ".ttl"))));
        for (String query : Builtin.list("queries/" + builtIn)) {
            files.add(new Definition("queries/" + name + "/" + query, text("queries/" + builtIn + "/" + query)));
        }
        return files;
    }

    private static String text(String path) {
        return Builtin.text(path).orElseThrow();
    }
}
