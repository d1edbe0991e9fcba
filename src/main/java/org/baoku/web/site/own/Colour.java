package org.baoku.web.site.own;

/** A colour of sRGB, as {@code 0xRRGGBB}. */
record Colour(int rgb) {
    /** WCAG 2's least contrast for text, at level AA. */
    private static final double READABLE = 4.5;

    static Colour of(String hex) {
        return new Colour(Integer.parseInt(hex.substring(1), 16));
    }

    String hex() {
        return "#%06x".formatted(rgb);
    }

    /** This colour, darkened or lightened no more than text needs on a background. */
    Colour readableOn(Colour background) {
        int end = background.luminance() > 0.5 ? 0 : 255;
        Colour shade = this;
        for (int percent = 1; percent <= 100 && shade.contrast(background) < READABLE; percent++) {
            int mixed = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                mixed |= (channel(shift) + (end - channel(shift)) * percent / 100) << shift;
            }
            shade = new Colour(mixed);
        }
        return shade;
    }

    double contrast(Colour other) {
        double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private double luminance() {
        return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
    }

    private double linear(int shift) {
        double level = channel(shift) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    private int channel(int shift) {
        return (rgb >> shift) & 0xFF;
    }
}
