package org.baoku.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints the table of docs/performance.md, a row at a time. Nothing else goes to standard output. */
final class Report {
    private Report() {}

    static void heading() {
        row("Work", "Measured", "Baseline", "Ratio", "Target", "Met");
        row("---", "---", "---", "---", "---", "---");
    }

    static void ratio(String work, double measured, String against, double baseline, String unit, Target target) {
        double ratio = measured / baseline;
        row(
                work,
                number(measured) + " " + unit,
                against + ": " + number(baseline) + " " + unit,
                number(ratio),
                target.text(),
                target.verdict(ratio));
    }

    /** A figure whose target is in its own unit. */
    static void amount(String work, double measured, String unit, Target target) {
        String bound = target.equals(Target.NONE) ? target.text() : target.text() + " " + unit;
        row(work, number(measured) + " " + unit, "", "", bound, target.verdict(measured));
    }

    static void failure(String part) {
        row("The part `" + part + "`", "failed", "", "", "", "**no**");
    }

    /** For whoever watches the run. */
    static void note(String text) {
        System.err.println(text);
    }

    /** To three significant digits. */
    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
