package org.baoku.rml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.util.IsoMatcher;
import org.baoku.testing.Postgres;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The RML test cases for CSV and PostgreSQL, unchanged. docs/rml.md explains the six that differ. */
class RmlTestCasesTest {
    /** Invalid mappings or queries, which are listed as giving no error. */
    private static final Set<String> REFUSED_INSTEAD = Set.of(
            "RMLTC0002i-PostgreSQL",
            "RMLTC0002j-PostgreSQL",
            "RMLTC0007h-CSV",
            "RMLTC0007h-PostgreSQL",
            "RMLTC0015a-PostgreSQL");

    /** Expects an error for the very thing that RMLTC0013a expects to work: a column's name in another case. */
    private static final String RUN_INSTEAD = "RMLTC0002f-PostgreSQL";

    @TestFactory
    Stream<DynamicTest> eachGivesItsGraphOrIsRefused(@TempDir Path empty) throws IOException, SQLException {
        Path metadata = Shared.file("rml-test-cases/metadata.csv");
        var baoku = new TestArchive(empty);
        String database = Postgres.newDatabase();
        try (var table = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofNamedCsvRecord(metadata)) {
            List<DynamicTest> cases = table.stream()
                    .filter(row -> Files.isDirectory(metadata.resolveSibling(row.getField("RML id"))))
                    .map(row -> dynamicTest(
                            row.getField("RML id"),
                            () -> check(
                                    baoku,
                                    metadata.resolveSibling(row.getField("RML id")),
                                    database,
                                    row.getField("error expected?").equals("true"))))
                    .toList();
            assertThat(cases).hasSize(99);
            return cases.stream();
        }
    }

    private static void check(TestArchive baoku, Path folder, String database, boolean expectsError)
            throws IOException, SQLException {
        String name = folder.getFileName().toString();
        String[] command = {"map", folder.resolve("mapping.ttl").toString()};
        if (name.endsWith("PostgreSQL")) {
            fill(database, Files.readString(folder.resolve("resource.sql")));
            command = TestArchive.with(command, "--source", database);
        }
        var run = baoku.run(command);
        if (name.equals(RUN_INSTEAD)) {
            assertThat(run.out()).contains("<http://example.com/10/Venus>");
        } else if (expectsError || REFUSED_INSTEAD.contains(name)) {
            assertThat(run.status()).as(name).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).startsWith("mapping.ttl <TriplesMap").doesNotContain("Exception");
        } else {
            assertThat(run.status()).as("%s: %s", name, run.err()).isZero();
            String expected = Files.readString(folder.resolve("output.nq"));
            assertThat(IsoMatcher.isomorphic(quads(run.out()), quads(expected)))
                    .as("%s gave%n%s%nand not%n%s", name, run.out(), expected)
                    .isTrue();
        }
        assertThat(baoku.folder()).isEmptyDirectory();
    }

    /** The scripts were written for a server that reads a backslash in a string as an escape. */
    private static void fill(String database, String script) throws SQLException {
        try (var connection = DriverManager.getConnection(database);
                var statement = connection.createStatement()) {
            statement.execute(
                    "DROP SCHEMA public CASCADE; CREATE SCHEMA public; SET standard_conforming_strings = off");
            statement.execute(script);
        }
    }

    private static DatasetGraph quads(String text) {
        return RDFParser.fromString(text, Lang.NQUADS).toDatasetGraph();
    }
}
