package org.baoku.ocr.picture;

/** Tells ink from paper, whatever the paper's colour and however unevenly it was lit. */
final class Paper {
    /** Averaging squares of this side takes out the grain. */
    private static final int GRAIN = 3;

    private static final int CELLS_A_SIDE = 80;
    private static final int SMALLEST_CELL = 10;
    private static final int LEAST_CONTRAST = 40;

    private Paper() {}

    /** Makes the paper white. A negative, as much microfilm is, becomes a positive first. */
    static void whiten(Grey page) {
        Grey smooth = page.shrunk(GRAIN);
        int cell = Math.max(SMALLEST_CELL, Math.max(smooth.width, smooth.height) / CELLS_A_SIDE);
        if (isNegative(smooth, cell)) {
            invert(page);
            invert(smooth);
        }
        Grey paper = paperOf(smooth, cell);
        double side = (double) cell * GRAIN;
        double[] tones = new double[paper.width + 1];
        for (int y = 0; y < page.height; y++) {
            double v = Math.clamp(y / side - 0.5, 0, paper.height - 1);
            int above = (int) v;
            for (int i = 0; i < paper.width; i++) {
                tones[i] = between(paper.at(i, above), paper.at(i, Math.min(above + 1, paper.height - 1)), v - above);
            }
            for (int x = 0; x < page.width; x++) {
                double u = Math.min(Math.max(x / side - 0.5, 0), paper.width - 1);
                int left = (int) u;
                double tone = between(tones[left], tones[left + 1], u - left);
                page.set(x, y, Math.max(0, (int) ((page.at(x, y) - tone) * Grey.BLACK / (Grey.BLACK - tone))));
            }
        }
    }

    /** The darkness from which a pixel of a whitened page is ink, by Otsu's method. */
    static int inkFrom(Grey page) {
        long[] counts = new long[Grey.BLACK + 1];
        double all = (double) page.width * page.height;
        double sum = 0;
        for (int y = 0; y < page.height; y++) {
            for (int x = 0; x < page.width; x++) {
                counts[page.at(x, y)]++;
                sum += page.at(x, y);
            }
        }
        int best = 0;
        double widest = 0;
        double light = 0;
        double lightSum = 0;
        for (int tone = 0; tone < Grey.BLACK; tone++) {
            light += (double) counts[tone];
            lightSum += (double) counts[tone] * tone;
            double spread = light * (all - light) * Math.pow(lightSum / light - (sum - lightSum) / (all - light), 2);
            if (spread > widest) {
                widest = spread;
                best = tone + 1;
            }
        }
        return Math.max(LEAST_CONTRAST, best);
    }

    /** Ink covers less than paper does, so where there is print, the mean lies nearer to the paper's tone. */
    private static boolean isNegative(Grey page, int cell) {
        int positive = 0;
        int negative = 0;
        Grey means = page.shrunk(cell);
        Grey lightest = lightest(page, cell);
        invert(page);
        Grey darkest = lightest(page, cell);
        invert(page);
        invert(darkest);
        for (int y = 0; y < means.height; y++) {
            for (int x = 0; x < means.width; x++) {
                if (darkest.at(x, y) - lightest.at(x, y) > LEAST_CONTRAST) {
                    if (2 * means.at(x, y) > darkest.at(x, y) + lightest.at(x, y)) {
                        negative++;
                    } else {
                        positive++;
                    }
                }
            }
        }
        return negative > 3 * positive;
    }

    /** The lightest tone in and around each cell. A picture or a black border is not taken for dark paper. */
    private static Grey paperOf(Grey page, int cell) {
        Grey cells = lightest(page, cell);
        int whitest = lightest(cells, Math.max(cells.width, cells.height)).at(0, 0);
        int darkestPaper = Math.min(Grey.BLACK - 1, whitest + (Grey.BLACK - whitest) * 2 / 3);
        var paper = new Grey(cells.width, cells.height);
        for (int y = 0; y < cells.height; y++) {
            for (int x = 0; x < cells.width; x++) {
                int tone = darkestPaper;
                for (int v = Math.max(0, y - 1); v < Math.min(cells.height, y + 2); v++) {
                    for (int u = Math.max(0, x - 1); u < Math.min(cells.width, x + 2); u++) {
                        tone = Math.min(tone, cells.at(u, v));
                    }
                }
                paper.set(x, y, tone);
            }
        }
        return paper;
    }

    private static Grey lightest(Grey page, int cell) {
        var cells = new Grey(Math.ceilDiv(page.width, cell), Math.ceilDiv(page.height, cell));
        invert(cells);
        for (int y = 0; y < page.height; y++) {
            for (int x = 0; x < page.width; x++) {
                cells.set(x / cell, y / cell, Math.min(cells.at(x / cell, y / cell), page.at(x, y)));
            }
        }
        return cells;
    }

    private static void invert(Grey page) {
        for (int y = 0; y < page.height; y++) {
            for (int x = 0; x < page.width; x++) {
                page.set(x, y, Grey.BLACK - page.at(x, y));
            }
        }
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
