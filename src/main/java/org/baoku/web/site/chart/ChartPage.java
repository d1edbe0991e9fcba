package org.baoku.web.site.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.baoku.model.Internal;
import org.baoku.source.TableWriter;
import org.baoku.web.http.Responses;
import org.baoku.web.site.page.Page;

/** Answers with a comparison's page, or with its table as CSV. */
@Internal
public final class ChartPage {
    private ChartPage() {}

    public static void show(Page page) {
        String format = page.parameters().first("format").orElse("html");
        if (!format.equals("html") && !format.equals("csv")) {
            throw page.refuse(400, "chart.badFormat");
        }
        var comparison = Comparison.of(page);
        if (format.equals("html")) {
            page.send("chart", comparison);
            return;
        }
        if (!comparison.ignored().isEmpty()) {
            throw page.refuse(400, "http.noParameter", comparison.ignored().getFirst());
        }
        page.ctx().header("Cache-Control", "no-cache");
        page.ctx().header("Content-Disposition", "attachment; filename=\"years.csv\"");
        Responses.send(page.ctx(), "text/csv", out -> writeTable(comparison, out));
    }

    /** Only the headings hold a reader's text. The rows go out bare, so that a spreadsheet takes them as numbers. */
    private static void writeTable(Comparison comparison, OutputStream out) {
        Page page = comparison.page();
        List<Series> lines = comparison.series().stream()
                .filter(line -> !line.query().isEmpty())
                .toList();
        var headings = new ArrayList<>(List.of(page.text("chart.year"), page.text("chart.allRecords")));
        lines.forEach(line -> headings.add(line.query()));
        lines.forEach(line -> headings.add(line.query() + " (%)"));
        var years = new TreeSet<>(Years.of(comparison.all().years()).drawn());
        years.addAll(comparison.strays());
        try {
            new TableWriter(out, headings).flush();
            for (int year : years) {
                var row = new StringJoiner(",", "", "\r\n")
                        .add("" + year)
                        .add("" + comparison.all().in(year));
                lines.forEach(line -> row.add("" + line.in(year)));
                for (Series line : lines) {
                    OptionalDouble share = comparison.percent(line, year);
                    row.add(share.isPresent() ? Comparison.rounded(share.getAsDouble(), 6) : "");
                }
                out.write(row.toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
