package org.baoku.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.baoku.format.Format;
import org.baoku.format.RdfWriter;
import org.baoku.rdf.Terms;
import org.baoku.source.TableWriter;

/** Prints the answer to a query. */
record Answers(PrintStream out, Form form, Query query) {
    enum Form {
        TEXT,
        CSV,
        JSON
    }

    void print(RowSet rows) {
        switch (form) {
            case TEXT -> ResultSetFormatter.out(out, ResultSet.adapt(rows), query);
            case JSON -> ResultSetFormatter.outputAsJSON(out, ResultSet.adapt(rows));
            case CSV -> printTable(rows);
        }
    }

    void print(boolean answer) {
        if (form == Form.JSON) {
            ResultSetFormatter.outputAsJSON(out, answer);
        } else {
            out.println(answer);
        }
    }

    void print(Graph graph) {
        RdfWriter.write(graph, Format.TTL, out);
    }

    private void printTable(RowSet rows) {
        try {
            var table = new TableWriter(out, Var.varNames(rows.getResultVars()));
            while (rows.hasNext()) {
                Binding row = rows.next();
                table.row(rows.getResultVars().stream()
                        .map(variable -> row.contains(variable) ? Terms.text(row.get(variable)) : "")
                        .toList());
            }
            table.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the answer", e);
        }
    }
}
