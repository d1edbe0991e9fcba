package org.baoku.web.sparql;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.jena.fuseki.server.DataAccessPoint;
import org.apache.jena.fuseki.server.DataAccessPointRegistry;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.server.OperationRegistry;
import org.apache.jena.fuseki.servlets.FusekiFilter;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.baoku.web.http.Preconditions;
import org.baoku.web.http.Services;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;

/**
 * Hands the queries that come to {@code /sparql} to Fuseki, which is given no operation but query. Only a few run at
 * once and only a few more wait, so they cannot take the threads that the site needs.
 */
public final class SparqlEndpoint {
    private static final String PATH = "/sparql";
    private static final int RUNNING = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
    private static final int WAITING = 30;
    private static final int LONGEST_QUERY = 1 << 20;
    private static final String TOO_LONG = "A query may be at most 1 MB.";

    /** Threads beyond those of the running queries, for queries that could not be stopped. */
    private static final int SPARE_THREADS = 8;

    private final Services services;
    private final FusekiFilter fuseki = new FusekiFilter();
    private final Semaphore admitted = new Semaphore(RUNNING + WAITING);
    private final Semaphore running = new Semaphore(RUNNING, true);

    public SparqlEndpoint(Services services) {
        this.services = services;
    }

    public void addTo(ServletContextHandler handler) {
        var service = DataService.newBuilder(DatasetGraphFactory.empty())
                .addEndpoint(Operation.Query)
                .build();
        var operations = OperationRegistry.createEmpty();
        var processor = new LimitedQueries(
                services.publisher(),
                () -> services.archive().settings().limits(),
                new QueryThreads(RUNNING + SPARE_THREADS));
        operations.register(Operation.Query, "application/sparql-query", processor);
        service.setEndpointProcessors(operations);
        service.goActive();
        var accessPoints = new DataAccessPointRegistry();
        accessPoints.register(new DataAccessPoint(PATH, service));
        DataAccessPointRegistry.set(handler.getServletContext(), accessPoints);
        OperationRegistry.set(handler.getServletContext(), operations);
        Filter gate = (request, response, chain) ->
                filter((HttpServletRequest) request, (HttpServletResponse) response, chain);
        handler.addFilter(new FilterHolder(gate), PATH, EnumSet.of(DispatcherType.REQUEST));
    }

    private void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String method = request.getMethod();
        String query = Objects.toString(request.getQueryString(), "");
        boolean isRead = method.equals("GET") || method.equals("HEAD");
        if (method.equals("OPTIONS") || (isRead && !query.matches("(.*&)?(query|update)=.*"))) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader("Access-Control-Allow-Origin", "*");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (request.getContentLengthLong() > LONGEST_QUERY) {
            refuse(response, 413, TOO_LONG);
        } else if ((!isRead && !method.equals("POST")) || isUpdate(request)) {
            response.setHeader("Allow", "GET, HEAD, POST, OPTIONS");
            refuse(response, 405, "This endpoint is read-only. It takes SELECT, ASK, CONSTRUCT and DESCRIBE.");
        } else if (!Preconditions.allows(request, null)) {
            refuse(response, 412, Preconditions.FAILED);
        } else {
            answer(request, response, chain);
        }
    }

    /** The request is read before the query's turn, and the answer sent after it, so a slow client holds up nobody. */
    private void answer(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        byte[] body = request.getInputStream().readNBytes(LONGEST_QUERY + 1);
        if (body.length > LONGEST_QUERY) {
            refuse(response, 413, TOO_LONG);
            return;
        }
        request.setAttribute(LimitedQueries.BODY, new String(body, StandardCharsets.UTF_8));
        try (var answer = new HeldAnswer(response)) {
            if (runInTurn(headAsGet(request), answer, chain)) {
                answer.send();
            } else {
                response.setHeader("Retry-After", "5");
                refuse(response, 503, LimitedQueries.BUSY);
            }
        }
    }

    /** Fuseki takes no HEAD. Jetty leaves the body out. */
    private static HttpServletRequest headAsGet(HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getMethod() {
                return request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
            }
        };
    }

    private boolean runInTurn(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!admitted.tryAcquire()) {
            return false;
        }
        try {
            if (!running.tryAcquire(
                    services.archive().settings().limits().sparqlTime().toMillis(), TimeUnit.MILLISECONDS)) {
                return false;
            }
            try {
                fuseki.doFilter(request, response, chain);
                return true;
            } finally {
                running.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            admitted.release();
        }
    }

    private static boolean isUpdate(HttpServletRequest request) {
        return Objects.toString(request.getContentType(), "").startsWith("application/sparql-update")
                || request.getParameter("update") != null;
    }

    private static void refuse(HttpServletResponse response, int status, String message) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain; charset=utf-8");
        response.getWriter().println(message);
    }
}
