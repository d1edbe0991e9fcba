package org.baoku.rdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprVisitorBase;

/**
 * What a query calls upon.
 *
 * @param functions the IRIs of the functions that it names
 */
public record QueryParts(List<String> functions, boolean callsService) {
    public static QueryParts of(Query query) {
        var functions = new ArrayList<String>();
        var services = new ArrayList<OpService>();
        Walker.walk(
                Algebra.compile(query),
                new OpVisitorBase() {
                    @Override
                    public void visit(OpService service) {
                        services.add(service);
                    }
                },
                new ExprVisitorBase() {
                    @Override
                    public void visit(ExprFunctionN function) {
                        if (function instanceof E_Function named) {
                            functions.add(named.getFunctionIRI());
                        }
                    }
                });
        return new QueryParts(functions, !services.isEmpty());
    }
}
