package org.baoku.ocr.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Finds how far a page lies askew: seen along its lines, ink and gaps alternate most sharply. */
final class Slant {
    private static final double MOST_DEGREES = 15;
    private static final double STEP_DEGREES = 0.25;
    private static final int SAMPLES = 60_000;

    private Slant() {}

    /** Clockwise, in radians; 0 if no angle is clearly better than that. */
    static double of(Mask characters, double size) {
        List<Point2D> points = sample(characters);
        int reach = characters.width + characters.height;
        double best = 0;
        double sharpest = 1.1 * sharpness(points, 0, size, reach);
        for (double degrees = -MOST_DEGREES; degrees <= MOST_DEGREES; degrees += STEP_DEGREES) {
            double sharpness = sharpness(points, Math.toRadians(degrees), size, reach);
            if (sharpness > sharpest) {
                sharpest = sharpness;
                best = degrees;
            }
        }
        return Math.toRadians(best);
    }

    /** Points lie anywhere within their pixels, or the grid of pixels would itself look like straight lines. */
    private static List<Point2D> sample(Mask characters) {
        long[] area = {0};
        characters.forEachRun((y, from, to) -> area[0] += to - from);
        double share = (double) SAMPLES / Math.max(SAMPLES, area[0]);
        var random = new SplittableRandom(0);
        var points = new ArrayList<Point2D>();
        characters.forEachRun((y, from, to) -> {
            for (int x = from; x < to; x++) {
                if (random.nextDouble() < share) {
                    points.add(new Point2D.Double(x + random.nextDouble(), y + random.nextDouble()));
                }
            }
        });
        return points;
    }

    private static double sharpness(List<Point2D> points, double angle, double size, int reach) {
        double bin = Math.max(1, size / 4);
        int[] across = new int[(int) (2 * reach / bin) + 2];
        int[] down = new int[across.length];
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        for (Point2D point : points) {
            across[(int) ((reach + point.getX() * cos + point.getY() * sin) / bin)]++;
            down[(int) ((reach - point.getX() * sin + point.getY() * cos) / bin)]++;
        }
        double sum = 0;
        for (int i = 2; i < across.length; i++) {
            sum += Math.pow(across[i] - across[i - 2], 2) + Math.pow(down[i] - down[i - 2], 2);
        }
        return sum;
    }
}
