package org.baoku.bench;

import be.ugent.idlab.knows.functions.agent.AgentFactory;
import be.ugent.rml.Executor;
import be.ugent.rml.StrictMode;
import be.ugent.rml.conformer.MappingConformer;
import be.ugent.rml.records.RecordsFactory;
import be.ugent.rml.store.QuadStoreFactory;
import be.ugent.rml.store.SimpleQuadStore;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * RMLMapper with its own readers, store and writer, called as its command line calls them. That command itself needs
 * function libraries that Maven Central lacks.
 */
final class StockMapper {
    private StockMapper() {}

    /** Takes the mapping and the N-Quads file to write. Sources are found in the current folder. */
    public static void main(String[] arguments) throws Exception {
        var mapping = QuadStoreFactory.read(new File(arguments[0]));
        new MappingConformer(mapping).conform();
        var quads = new SimpleQuadStore();
        var sources = new RecordsFactory(System.getProperty("user.dir"));
        var noFunctions = AgentFactory.createFromFnO("@prefix fno: <https://w3id.org/function/ontology#> .");
        new Executor(mapping, sources, quads, "http://localhost:8080/", StrictMode.BEST_EFFORT, noFunctions)
                .execute(null);
        try (var out = Files.newBufferedWriter(Path.of(arguments[1]))) {
            quads.write(out, "nquads");
        }
    }
}
