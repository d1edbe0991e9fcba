package org.baoku.model;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words on one page of a scan. The names of its components are part of the archive's format.
 *
 * @param page the number of a {@link FileContents.Page}
 * @param lines in reading order. There are none on a page that was read and found blank.
 */
@Internal
public record PageText(int page, Origin origin, List<Line> lines) {
    /** Where a text came from, the most trusted first. */
    public enum Origin {
        STAFF,
        ALTO,
        HOCR,
        PDF,
        PLAIN,
        OCR
    }

    /** One printed line, across or down. It has no box if its source gave no places. */
    public record Line(String text, @Nullable Box box) {
        private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cntrl}\\u2028\\u2029]+");

        public Line {
            text = BREAKS.matcher(text).replaceAll(" ").strip();
        }
    }

    /** In the pixels of the page as it is viewed, from its top left corner. */
    public record Box(int x, int y, int width, int height) {
        /** As a media fragment writes it. */
        public String xywh() {
            return x + "," + y + "," + width + "," + height;
        }
    }

    public PageText {
        lines = lines.stream().filter(line -> !line.text().isEmpty()).toList();
    }

    void addTo(Digest digest) {
        digest.add(page + ":" + origin);
        lines.forEach(line ->
                digest.add(line.text()).add(line.box() == null ? "" : line.box().xywh()));
    }
}
