package org.baoku.source.graph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.model.Internal;
import org.baoku.rml.RdfFile;
import org.baoku.rml.StandardMapping;
import org.baoku.rml.input.SizeLimit;
import org.baoku.source.Source;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.jspecify.annotations.Nullable;

/** Opens a file of RDF, or a standard mapping's result, as rows of the profile {@link #PROFILE}. For the command line. */
@Internal
public final class GraphSources {
    public static final String PROFILE = "graph";

    private GraphSources() {}

    /** Whether it is a file of RDF. An export of Omeka S is not: its context is remote, and it is read as a table. */
    public static boolean isGraph(Path path) {
        try {
            return Files.isRegularFile(path)
                    && RdfFile.syntaxOf(named(path)).isPresent()
                    && !TextFile.startInAscii(named(path)).contains("\"o:id\"");
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static Source ofFile(Path path, @Nullable String encoding) {
        SourceFile file = named(path);
        return new GraphSource(
                file.name(), () -> RdfFile.read(file, encoding, new SizeLimit()).quads());
    }

    /** The data, if any, is a database to use in place of the mapping's, or a file in place of its only one. */
    public static Source ofMapping(Path mapping, @Nullable String data, @Nullable String encoding) {
        var request = new StandardMapping(mapping, data, encoding);
        return new GraphSource(request.name(), () -> request.run(new SizeLimit()));
    }

    private static SourceFile named(Path path) {
        return new SourceFile(path, String.valueOf(path.getFileName()));
    }
}
