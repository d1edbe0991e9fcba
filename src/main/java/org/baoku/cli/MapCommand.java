package org.baoku.cli;

import java.nio.file.Path;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.baoku.rml.Quads;
import org.baoku.rml.StandardMapping;
import org.baoku.rml.input.SizeLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "map",
        description = "Runs a standard RML or R2RML mapping, and prints N-Quads. It needs no archive.",
        footer = "%nExample:%n  baoku map photos.rml.ttl --source jdbc:postgresql://localhost/museum > photos.nq")
final class MapCommand extends BaokuCommand {
    @Parameters(paramLabel = "MAPPING", description = "The mapping. The files that it names are found from its folder.")
    private Path mapping;

    @Option(
            names = "--source",
            paramLabel = "JDBC-URL|FILE",
            description = "The database, or a file to read in place of the mapping's only one.")
    private @Nullable String source;

    @Option(names = "--encoding", paramLabel = "E", description = "The encoding of the data, if it is not detected.")
    private @Nullable String encoding;

    @Override
    public Integer call() {
        Quads result = new StandardMapping(mapping, source, encoding).run(new SizeLimit());
        var out = StreamRDFWriter.getWriterStream(terminal().out(), Lang.NQUADS);
        out.start();
        result.all().forEach(out::quad);
        out.finish();
        result.warnings().forEach(warning -> terminal().tell(warning));
        if (result.lacksBase()) {
            terminal().tell("rml.noBase", Quads.NO_BASE);
        }
        return Main.DONE;
    }
}
