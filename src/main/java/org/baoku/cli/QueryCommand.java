package org.baoku.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.baoku.model.Refusal;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.store.Queries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query")
final class QueryCommand extends BaokuCommand {
    @Parameters(paramLabel = "SPARQL|FILE")
    private String given;

    @Option(names = "--format", paramLabel = "F", defaultValue = "text")
    private Answers.Form form;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Query query = Queries.parse(text());
            var answers = new Answers(terminal().out(), form, query);
            var folder = DerivedFolder.of(archive);
            openStores(archive)
                    .ifPresentOrElse(
                            publisher -> runHere(publisher, query, answers),
                            () -> askServer(ServerClient.of(folder), query, answers));
            return Main.DONE;
        }
    }

    private void runHere(Publisher publisher, Query query, Answers answers) {
        try (publisher) {
            catchUp(publisher);
            publisher.sparql().query(query, execution -> {
                switch (query.queryType()) {
                    case SELECT -> answers.print(execution.select());
                    case ASK -> answers.print(execution.ask());
                    case CONSTRUCT -> answers.print(execution.construct());
                    default -> answers.print(execution.describe());
                }
                return true;
            });
        }
    }

    private static void askServer(ServerClient server, Query query, Answers answers) {
        boolean isGraph = !query.isSelectType() && !query.isAskType();
        Lang syntax = isGraph ? Lang.TURTLE : ResultSetLang.RS_JSON;
        String body = server.post("/sparql", "application/sparql-query", query.toString(), syntax.getHeaderString());
        if (isGraph) {
            answers.print(RDFParser.fromString(body, syntax).toGraph());
            return;
        }
        var result =
                ResultsReader.create().lang(syntax).build().readAny(new ByteArrayInputStream(body.getBytes(UTF_8)));
        if (result.isBoolean()) {
            answers.print(result.getBooleanResult());
        } else {
            answers.print(RowSet.adapt(result.getResultSet()));
        }
    }

    private String text() {
        if (!new File(given).isFile()) {
            if (given.matches("[^\\s{<]+")) {
                throw Refusal.of("cli.neitherFileNorQuery", given);
            }
            return given;
        }
        try {
            return Files.readString(Path.of(given)).replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw Refusal.because(e, "cli.queryUnreadable", given);
        }
    }
}
