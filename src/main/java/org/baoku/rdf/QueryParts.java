package org.baoku.rdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;

/**
 * What a query calls upon.
 *
 * @param functions the IRIs of the functions that it names
 */
public record QueryParts(List<String> functions, boolean callsService) {
    public static QueryParts of(Query query) {
        var functions = new ArrayList<String>();
        var services = new ArrayList<OpService>();
        // Jena's walk passes over the expressions of ORDER BY and of aggregates, and a transform does not.
        Transformer.transform(
                new TransformCopy() {
                    @Override
                    public Op transform(OpService service, Op inner) {
                        services.add(service);
                        return service;
                    }
                },
                new ExprTransformCopy() {
                    @Override
                    public Expr transform(ExprFunctionN function, ExprList arguments) {
                        if (function instanceof E_Function named) {
                            functions.add(named.getFunctionIRI());
                        }
                        return function;
                    }
                },
                Algebra.compile(query));
        return new QueryParts(functions, !services.isEmpty());
    }
}
