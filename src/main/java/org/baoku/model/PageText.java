package org.baoku.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The words on one page of a scan. The names of its components are part of the archive's format.
 *
 * @param page the number of a {@link FileContents.Page}
 * @param lines in reading order. There are none on a page that was read and found blank.
 */
@Internal
public record PageText(int page, Origin origin, List<Line> lines) {
    public static final int MOST_CHARACTERS = 300_000;

    /** Where a text came from, the most trusted first. */
    public enum Origin {
        STAFF,
        ALTO,
        HOCR,
        PDF,
        PLAIN,
        OCR
    }

    /**
     * One printed line, across or down. A word that goes on in the next line ends in a hyphen.
     *
     * @param box null if its source gave no places
     * @param stretches two numbers for each word, or none at all: how far right of the box's edge it starts, and its
     *     width.
     */
    public record Line(
            String text,
            @Nullable Box box,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            List<Integer> stretches) {
        private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cntrl}\\u2028\\u2029]+");

        public Line {
            text = BREAKS.matcher(Text.clean(text)).replaceAll(" ").strip();
            long words = text.chars().filter(c -> c == ' ').count() + 1;
            stretches = box != null && stretches.size() == 2 * words ? List.copyOf(stretches) : List.of();
        }

        public Line(String text, @Nullable Box box) {
            this(text, box, List.of());
        }

        /** Its box and stretches, as numbers with commas between them; or a dash. */
        public String places() {
            return box == null
                    ? "-"
                    : stretches.stream().map(number -> "," + number).collect(Collectors.joining("", box.xywh(), ""));
        }

        /** The reverse of {@link #places}. */
        public static Line at(String places, String text) {
            if (places.equals("-")) {
                return new Line(text, null);
            }
            List<Integer> numbers =
                    Arrays.stream(places.split(",")).map(Integer::valueOf).toList();
            return new Line(
                    text,
                    new Box(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3)),
                    numbers.subList(4, numbers.size()));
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

    /** Its lines, with a line feed between each two. */
    public String plain() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    void addTo(Digest digest) {
        digest.add(page + ":" + origin);
        lines.forEach(line -> digest.add(line.text()).add(line.places()));
    }
}
