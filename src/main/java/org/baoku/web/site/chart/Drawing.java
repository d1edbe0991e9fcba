package org.baoku.web.site.chart;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** Where a comparison's lines, points and ticks lie, in hundredths of the plot's width and height. */
@Internal
public final class Drawing {
    private static final int MOST_YEAR_TICKS = 7;
    private static final int MOST_VALUE_TICKS = 5;

    public record Tick(String at, String label) {}

    /** Its link is null if it stands for no records. */
    public record Point(
            String x, String y, String label, @Nullable String href) {}

    private final Comparison comparison;
    private final List<Integer> years;
    private final double step;
    private final long steps;

    /** The comparison must have a dated record. */
    public Drawing(Comparison comparison) {
        this.comparison = comparison;
        years = Years.of(comparison.all().years()).drawn();
        double highest = comparison.series().stream()
                .flatMapToDouble(line -> years.stream().flatMapToDouble(year -> value(line, year).stream()))
                .filter(value -> value > 0)
                .max()
                .orElse(1);
        step = Math.max(roundStep(highest / MOST_VALUE_TICKS), comparison.asShare() ? 0 : 1);
        steps = (long) Math.ceil(highest / step - 1e-9);
    }

    public List<Tick> yearTicks() {
        long every = (long) Math.max(1, roundStep(span() / (MOST_YEAR_TICKS - 1.0)));
        return LongStream.iterate(
                        Math.ceilDiv(years.getFirst(), every) * every,
                        year -> year <= years.getLast(),
                        year -> year + every)
                .mapToObj(year -> new Tick(x(year), Comparison.year(year)))
                .toList();
    }

    public List<Tick> valueTicks() {
        return LongStream.rangeClosed(0, steps)
                .mapToDouble(i -> i * step)
                .mapToObj(value -> new Tick(
                        y(value),
                        comparison.asShare()
                                ? Comparison.rounded(value, 3) + "%"
                                : comparison.page().number(Math.round(value))))
                .toList();
    }

    /** As SVG's path data. It breaks where a year has no value. */
    public String path(Series line) {
        var path = new StringBuilder();
        boolean joined = false;
        for (int year : years) {
            OptionalDouble value = value(line, year);
            if (value.isPresent()) {
                path.append(joined ? 'L' : 'M').append(x(year)).append(' ').append(y(value.getAsDouble()));
            }
            joined = value.isPresent();
        }
        return path.toString();
    }

    /** The years that have some of the line's records, and a share of none that no line would show. */
    public List<Point> points(Series line) {
        return years.stream()
                .filter(year -> line.in(year) > 0 || standsAlone(year))
                .map(year -> new Point(
                        x(year),
                        y(value(line, year).orElseThrow()),
                        comparison
                                .page()
                                .text(
                                        "chart.point",
                                        comparison.name(line),
                                        Comparison.year(year),
                                        line.in(year),
                                        comparison.share(line, year)),
                        line.in(year) > 0 ? comparison.records(line, year) : null))
                .toList();
    }

    public boolean isDense() {
        return span() > 50;
    }

    private boolean standsAlone(int year) {
        Series all = comparison.all();
        return comparison.asShare() && all.in(year) > 0 && all.in(year - 1) == 0 && all.in(year + 1) == 0;
    }

    private OptionalDouble value(Series line, int year) {
        return comparison.asShare() ? comparison.percent(line, year) : OptionalDouble.of(line.in(year));
    }

    private long span() {
        return (long) years.getLast() - years.getFirst();
    }

    private String x(long year) {
        return hundredths(span() == 0 ? 0.5 : 0.02 + 0.96 * (year - years.getFirst()) / span());
    }

    private String y(double value) {
        return hundredths(1 - value / (step * steps));
    }

    private static String hundredths(double part) {
        return String.valueOf(Math.round(part * 10_000) / 100.0);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no less. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }
}
