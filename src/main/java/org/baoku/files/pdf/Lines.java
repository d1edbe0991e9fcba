package org.baoku.files.pdf;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.PageText;
import org.jspecify.annotations.Nullable;

/**
 * Joins a page's glyphs, in the order that the page gives them, into printed lines. Where they lie tells whether a line
 * runs across or down: a vertical line is as often set glyph by glyph in an ordinary font.
 */
final class Lines {
    /** The widest gap within a line, and the narrowest between words, as shares of the type's size. */
    private static final double WIDEST_GAP = 1.6;

    private static final double WORD_GAP = 0.15;
    /** Bold type is faked by printing a run again, a hair to one side. */
    private static final int LONGEST_REPRINT = 100;

    private static final Set<UnicodeScript> UNSPACED =
            Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.BOPOMOFO);

    record Glyph(String text, Rectangle2D box) {
        /** Ligatures, and the radicals that some fonts give for the characters which look the same. */
        private static final Pattern STAND_IN = Pattern.compile("[\\uFB00-\\uFB06\\u2F00-\\u2FDF]");

        private static final Pattern MEANINGLESS = Pattern.compile("[\\p{Cc}\\p{Co}\\p{Cs}\\uFFFD-\\uFFFF&&[^\\s]]");

        static Optional<Glyph> of(String unicode, Rectangle2D box) {
            String text = STAND_IN.matcher(MEANINGLESS.matcher(unicode).replaceAll(""))
                    .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
            return text.isEmpty() ? Optional.empty() : Optional.of(new Glyph(text, box));
        }

        boolean repeats(Glyph other) {
            return Math.abs(box.getX() - other.box.getX()) < box.getWidth() / 4
                    && Math.abs(box.getY() - other.box.getY()) < box.getHeight() / 4
                    && text.equals(other.text);
        }

        boolean isUnspaced() {
            int first = text.codePointAt(0);
            return UNSPACED.contains(UnicodeScript.of(first))
                    || (first >= 0x3000 && first <= 0x303F)
                    || (first >= 0xFE10 && first <= 0xFF65);
        }
    }

    private enum Direction {
        ACROSS,
        DOWN;

        /** As a share of the type's size; infinite if the two are not in line, or the one lies over the other. */
        double gap(Rectangle2D from, Rectangle2D to) {
            Rectangle2D shared = from.createIntersection(to);
            double size = Math.max(breadth(from), breadth(to));
            double beside = this == ACROSS ? shared.getHeight() : shared.getWidth();
            double gap = -(this == ACROSS ? shared.getWidth() : shared.getHeight());
            return beside > Math.min(breadth(from), breadth(to)) / 2 ? gap / size : Double.POSITIVE_INFINITY;
        }

        private double breadth(Rectangle2D box) {
            return this == ACROSS ? box.getHeight() : box.getWidth();
        }
    }

    private final double density;
    private final PixelSize page;
    private final List<PageText.Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Rectangle2D box = new Rectangle2D.Double();
    private @Nullable Glyph last;
    private @Nullable Direction direction;

    private Lines(double density, PixelSize page) {
        this.density = density;
        this.page = page;
    }

    /** @param density the page's pixels to a unit of the glyphs' boxes */
    static List<PageText.Line> of(List<Glyph> glyphs, double density, PixelSize page) {
        var lines = new Lines(density, page);
        for (int i = 0; i < glyphs.size(); i++) {
            if (glyphs.subList(Math.max(0, i - LONGEST_REPRINT), i).stream().noneMatch(glyphs.get(i)::repeats)) {
                lines.add(glyphs.get(i));
            }
        }
        lines.endLine();
        return lines.lines;
    }

    private void add(Glyph glyph) {
        if (glyph.text.isBlank()) {
            if (last != null && !last.isUnspaced()) {
                text.append(' ');
            }
            return;
        }
        Glyph before = last;
        Optional<Direction> way = before == null ? Optional.empty() : way(before.box, glyph.box);
        if (before == null || way.isEmpty()) {
            endLine();
            box.setRect(glyph.box);
        } else {
            direction = way.get();
            boolean parted = direction.gap(before.box, glyph.box) > WORD_GAP;
            text.append(parted && !before.isUnspaced() && !glyph.isUnspaced() ? " " : "");
            box.add(glyph.box);
        }
        text.append(glyph.text);
        last = glyph;
    }

    /** Empty if the second does not carry on the line. Where both ways would do, they overlap, and less along it. */
    private Optional<Direction> way(Rectangle2D from, Rectangle2D to) {
        return Stream.of(Direction.values())
                .filter(way -> direction == null || direction == way)
                .filter(way -> way.gap(from, to) <= WIDEST_GAP)
                .max(Comparator.comparingDouble(way -> way.gap(from, to)));
    }

    private void endLine() {
        Rectangle pixels = AffineTransform.getScaleInstance(density, density)
                .createTransformedShape(box)
                .getBounds()
                .intersection(page.area());
        if (!text.isEmpty() && !pixels.isEmpty()) {
            lines.add(new PageText.Line(
                    text.toString(), new PageText.Box(pixels.x, pixels.y, pixels.width, pixels.height)));
        }
        text.setLength(0);
        direction = null;
    }
}
