package org.baoku.scantext;

import org.baoku.model.Internal;
import org.baoku.model.PageText.Box;

/** A rectangle in the units of the file that gave it. */
@Internal
public record Area(double left, double top, double right, double bottom) {
    Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    boolean isEmpty() {
        return !(width() > 0 && height() > 0);
    }

    /** Its part of a sheet, on a picture of that sheet. It has at least a pixel, and none outside the picture. */
    Box on(Area sheet, int width, int height) {
        double across = width / sheet.width();
        double down = height / sheet.height();
        int x = Math.clamp(Math.round((left - sheet.left) * across), 0, width - 1);
        int y = Math.clamp(Math.round((top - sheet.top) * down), 0, height - 1);
        return new Box(
                x,
                y,
                Math.clamp(Math.round((right - sheet.left) * across), x + 1, width) - x,
                Math.clamp(Math.round((bottom - sheet.top) * down), y + 1, height) - y);
    }

    boolean overlaps(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
}
