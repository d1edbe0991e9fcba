package org.baoku.web.admin.overview;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.baoku.archive.Collection;
import org.baoku.disk.Disk;
import org.baoku.export.Export;
import org.baoku.export.ExportRequest;
import org.baoku.export.Obstacle;
import org.baoku.export.Readiness;
import org.baoku.format.Format;
import org.baoku.format.XmlEncoding;
import org.baoku.model.Internal;
import org.baoku.validate.FindingsReport;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.jspecify.annotations.Nullable;

/** The union catalogue's ZIP, and the validation report. */
public final class Downloads {
    /** What stands between the collections and the union catalogue: in English, and for the page. */
    public record Page(List<String> problems, @Internal List<Obstacle> obstacles) {
        @Internal
        public Page {}

        public Page(List<String> problems) {
            this(problems, List.of());
        }
    }

    private Downloads() {}

    public static void show(Visit visit) {
        List<Obstacle> obstacles =
                Readiness.of(visit.archive(), visit.archive().catalogued()).obstacles();
        visit.show(
                "downloads",
                new Page(obstacles.stream().map(it -> it.describe().en()).toList(), obstacles));
    }

    /** The ZIP is finished before its first byte is sent, so a failure is an error and not a short file. */
    public static void catalogue(Visit visit) throws IOException {
        List<Collection> collections =
                Lookups.collections(visit.ctx(), visit.archive().catalogued());
        Instant since = since(visit);
        if (isUnaware(visit)
                && !Readiness.of(visit.archive(), collections).obstacles().isEmpty()) {
            visit.redirect(visit.link(Route.DELIVERY) + "?"
                    + Objects.toString(visit.ctx().queryString(), ""));
            return;
        }
        Path scratch = Disk.scratchFolder("download");
        try {
            Path zip = scratch.resolve("union-catalogue.zip");
            XmlEncoding encoding = visit.parameter("encoding").equals("big5") ? XmlEncoding.BIG5 : XmlEncoding.UTF_8;
            Export.run(
                    visit.archive(), new ExportRequest(Format.DAC.id(), zip, collections, since, encoding), done -> {});
            Context ctx = visit.attachment(String.valueOf(zip.getFileName()), "application/zip")
                    .disableCompression();
            Files.copy(
                    zip,
                    ctx.header("Content-Length", String.valueOf(Files.size(zip)))
                            .outputStream());
        } finally {
            Disk.delete(scratch);
        }
    }

    /** A person who has not yet been told of the obstacles. A script asks for no page, and gets its ZIP. */
    private static boolean isUnaware(Visit visit) {
        return Objects.toString(visit.ctx().header("Accept"), "").contains("text/html")
                && visit.parameter("anyway").isEmpty();
    }

    public static void report(Visit visit) {
        var report = new FindingsReport(
                visit.archive(),
                Lookups.collections(visit.ctx(), visit.archive().collections()));
        switch (visit.parameter("format")) {
            case "json" ->
                report.write(
                        FindingsReport.Form.JSON,
                        visit.attachment("validation.json", "application/json").outputStream());
            case "ttl" ->
                report.write(
                        FindingsReport.Form.TTL,
                        visit.attachment("validation.ttl", "text/turtle; charset=utf-8")
                                .outputStream());
            default ->
                report.write(
                        FindingsReport.Form.CSV,
                        visit.attachment("validation.csv", "text/csv; charset=utf-8")
                                .outputStream());
        }
    }

    private static @Nullable Instant since(Visit visit) {
        String day = visit.parameter("since");
        try {
            return day.isEmpty()
                    ? null
                    : LocalDate.parse(day)
                            .atStartOfDay(visit.archive().settings().timeZone())
                            .toInstant();
        } catch (DateTimeException e) {
            throw HttpError.badRequest(visit.text("delivery.isNotDateWrite", day));
        }
    }
}
