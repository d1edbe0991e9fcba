package org.baoku.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.stream.Stream;
import org.baoku.ingest.RemapProgress;
import org.baoku.model.Texts;
import org.baoku.upkeep.ArchiveCheck;
import org.baoku.upkeep.CheckReport;
import org.baoku.web.admin.start.Hosting;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.jspecify.annotations.Nullable;

/**
 * The routes for those who run the server.
 *
 * @param secret the one in the derived folder, which the command line shows
 */
record OperatorRoutes(Services services, Metrics metrics, String secret) {
    void addTo(Routes routes) {
        routes.get("/health", this::health);
        routes.get("/metrics", ctx -> {
            requireToken(ctx, secret, System.getenv("BAOKU_METRICS_TOKEN"));
            ctx.contentType("text/plain; version=0.0.4; charset=utf-8").result(metrics.scrape());
        });
        routes.post("/internal/check", ctx -> {
            requireToken(ctx, secret);
            Texts texts = ctx.body().equals("zh") ? Texts.CHINESE : Texts.ENGLISH;
            CheckReport report = new ArchiveCheck(services.archive(), services.publisher(), texts).run();
            ctx.contentType("text/plain; charset=utf-8").result(report.toText());
        });
        routes.post("/internal/login-link", ctx -> {
            requireToken(ctx, secret);
            ctx.header("Cache-Control", "no-store")
                    .result(ctx.appData(Hosting.KEY).issueLink(services));
        });
    }

    /** Ready means that the ledger answers. A second line tells of a remap. */
    private void health(Context ctx) {
        RemapProgress remap = ctx.appData(DatestampGuard.REMAP).progress();
        String note = remap.stage() == RemapProgress.Stage.IN_LINE ? "" : remap.describe() + "\n";
        ctx.header("Cache-Control", "no-store").result("ok\n" + note);
    }

    private static void requireToken(Context ctx, @Nullable String... tokens) {
        byte[] given = Objects.toString(ctx.header("Authorization"), "").getBytes(UTF_8);
        if (Stream.of(tokens)
                .filter(token -> token != null && !token.isBlank())
                .noneMatch(token -> MessageDigest.isEqual(given, ("Bearer " + token).getBytes(UTF_8)))) {
            ctx.header("WWW-Authenticate", "Bearer");
            throw new HttpError(401, "This is for staff. Send the header Authorization: Bearer TOKEN.");
        }
    }
}
