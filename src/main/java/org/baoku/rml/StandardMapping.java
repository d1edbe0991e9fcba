package org.baoku.rml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.rml.input.SizeLimit;
import org.baoku.source.file.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A standard RML or R2RML mapping, and what to run it on. It can read any file that it names, so only the command line
 * may run one.
 *
 * @param data a database to use in place of the mapping's, or a file in place of its only one
 * @param encoding that of the data files, if it is not to be detected
 */
@Internal
public record StandardMapping(
        Path path, @Nullable String data, @Nullable String encoding) {
    /**
     * The whole result.
     *
     * @throws Refusal if the mapping is wrong, a source cannot be read, or either is past the limit
     */
    public Quads run(SizeLimit limit) {
        var mapping = new MappingFile(new SourceFile(path, name()), limit);
        var out = new Quads("the mapping", limit);
        var inputs = new Inputs(mapping, this, limit, out::warn);
        var maps = new LinkedHashMap<Node, TriplesMap>();
        for (Node map : mapping.triplesMaps()) {
            at(mapping.place(map), () -> maps.put(map, new TriplesMapReader(mapping, map, inputs).read()));
        }
        maps.forEach((map, compiled) ->
                at(mapping.place(map), () -> compiled.run(parent -> Objects.requireNonNull(maps.get(parent)), out)));
        return out;
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    private static void at(String place, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            throw Refusal.because(refusal, "common.at", place, refusal.reason());
        }
    }
}
