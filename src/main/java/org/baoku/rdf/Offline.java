package org.baoku.rdf;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** Takes from Jena its ways of reaching outside a query: other servers, and classes named by {@code java:} IRIs. */
final class Offline {
    private Offline() {}

    static void install() {
        Context context = ARQ.getContext();
        context.set(ARQ.httpServiceAllowed, false);
        ServiceExecutorRegistry.set(context, new ServiceExecutorRegistry());
        FunctionRegistry.set(context, new KnownFunctions(FunctionRegistry.get()));
        PropertyFunctionRegistry.set(context, new NoPropertyFunctions());
        context.set(LangJSONLD11.JSONLD_OPTIONS, new JsonLdOptions((url, options) -> {
            throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED, "Baoku fetches no remote context");
        }));
    }

    /** Jena's own registry tries to load a class for any IRI that it does not know. */
    private static final class KnownFunctions extends FunctionRegistry {
        KnownFunctions(FunctionRegistry standard) {
            standard.keys().forEachRemaining(iri -> {
                if (iri.startsWith("http://www.w3.org/") && !iri.endsWith("#apply")) {
                    put(iri, standard.getFunctionFactory(iri));
                }
            });
        }

        @Override
        public @Nullable FunctionFactory getFunctionFactory(String iri) {
            return isRegistered(iri) ? super.getFunctionFactory(iri) : null;
        }
    }

    private static final class NoPropertyFunctions extends PropertyFunctionRegistry {
        @Override
        public boolean manages(String iri) {
            return false;
        }

        @Override
        public @Nullable PropertyFunctionFactory get(String iri) {
            return null;
        }
    }
}
