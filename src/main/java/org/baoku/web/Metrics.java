package org.baoku.web;

import io.javalin.http.Context;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.baoku.ledger.Holdings;
import org.baoku.web.http.Services;

/** What the server tells Prometheus. */
final class Metrics {
    /** A request is counted under the first segment of its path if that is one of these, so that labels stay few. */
    private static final List<String> ROUTES =
            List.of("records", "id", "oai", "feeds", "search", "api", "files", "admin", "health");

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Services services;

    Metrics(Services services) {
        this.services = services;
        new JvmMemoryMetrics().bindTo(registry);
        new DiskSpaceMetrics(services.archive().folder().toFile()).bindTo(registry);
        gauge("baoku.records.published", "Records that the public sees", () -> total(Holdings.Counts::published));
        gauge("baoku.records.held", "Records whose newest version is held", () -> total(Holdings.Counts::held));
        gauge("baoku.publish.backlog", "Records that TDB2 or Lucene has yet to take", services.publisher()::backlog);
        if (services.publisher().outside().isEmpty()) {
            gauge(
                    "baoku.tdb2.bytes",
                    "Bytes that TDB2 uses",
                    services.publisher().graphs()::usedBytes);
        }
    }

    void count(Context ctx, float milliseconds) {
        String first = ctx.path().split("/", 3)[1];
        Timer.builder("baoku.http.requests")
                .tag("route", ROUTES.contains(first) ? first : "other")
                .tag("status", String.valueOf(ctx.statusCode()))
                .serviceLevelObjectives(Duration.ofMillis(10), Duration.ofMillis(100), Duration.ofSeconds(1))
                .register(registry)
                .record(Duration.ofNanos((long) (milliseconds * 1e6)));
    }

    String scrape() {
        return registry.scrape();
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }

    private long total(ToLongFunction<Holdings.Counts> count) {
        Holdings holdings = services.archive().ledger().holdings();
        return holdings.collections().stream()
                .map(holdings::counts)
                .mapToLong(count)
                .sum();
    }
}
