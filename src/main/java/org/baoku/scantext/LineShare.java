package org.baoku.scantext;

import java.text.Bidi;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;

/** Where a part of a line stands on its page: its share of the line's box, or of its words' where those are known. */
@Internal
public final class LineShare {
    private static final int FULL_WIDTH = 100;

    /** A stretch along a line, in pixels from its box's edge. */
    private record Stretch(double from, double to) {}

    private LineShare() {}

    /** The box of a substring, unless the line has none. A line that is higher than wide runs down. */
    public static Optional<Box> of(Line line, int start, int end) {
        Box box = line.box();
        if (box == null) {
            return Optional.empty();
        }
        boolean down = box.height() > box.width();
        int length = down ? box.height() : box.width();
        Stretch part = line.stretches().isEmpty() || down
                ? share(line.text(), start, end, new Stretch(0, length))
                : ofWords(line, start, end);
        int from = Math.clamp(Math.round(part.from), 0, Math.max(0, length - 1));
        int size = Math.max(1, (int) Math.round(part.to) - from);
        return Optional.of(
                down
                        ? new Box(box.x(), box.y() + from, box.width(), size)
                        : new Box(box.x() + from, box.y(), size, box.height()));
    }

    private static Stretch ofWords(Line line, int start, int end) {
        double from = Double.MAX_VALUE;
        double to = 0;
        String[] words = line.text().split(" ", -1);
        for (int i = 0, at = 0; i < words.length && at < end; at += words[i++].length() + 1) {
            if (at + words[i].length() > start) {
                int left = line.stretches().get(2 * i);
                Stretch part = share(
                        words[i],
                        Math.max(0, start - at),
                        Math.min(words[i].length(), end - at),
                        new Stretch(left, left + line.stretches().get(2 * i + 1)));
                from = Math.min(from, part.from);
                to = Math.max(to, part.to);
            }
        }
        return new Stretch(Math.min(from, to), to);
    }

    private static Stretch share(String text, int start, int end, Stretch whole) {
        double scale = (whole.to - whole.from) / Math.max(1, width(text, text.length()));
        double before = width(text, start) * scale;
        double through = width(text, end) * scale;
        return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? new Stretch(whole.from + before, whole.from + through)
                : new Stretch(whole.to - through, whole.to - before);
    }

    /** That of a text up to an index. OCR writes narrow punctuation after a Chinese character, where wide was printed. */
    private static int width(String text, int end) {
        int sum = 0;
        int last = 0;
        for (int character : text.substring(0, end).codePoints().toArray()) {
            last = last == FULL_WIDTH && ",.:;!?()".indexOf(character) >= 0 ? FULL_WIDTH : width(character);
            sum += last;
        }
        return sum;
    }

    /** In hundredths of a Chinese character, about as a newspaper's type has them. */
    private static int width(int character) {
        if (character >= 0x2E80 || "—…○●◎※□■".indexOf(character) >= 0) {
            return FULL_WIDTH;
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        if (" .,:;'!|()-fijlrtI".indexOf(character) >= 0) {
            return 30;
        }
        return Character.isUpperCase(character) || character == 'm' || character == 'w' ? 72 : 50;
    }
}
