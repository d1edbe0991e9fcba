package org.baoku.scantext;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.baoku.model.Internal;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/** One line as an OCR file gives it. */
@Internal
public record PrintedLine(List<Word> words, @Nullable Area area) {
    /**
     * A word, or the part of one that this line has.
     *
     * @param broken it goes on in the next line
     * @param whole the word that it is a part of, or empty text if the file does not say
     */
    public record Word(String text, @Nullable Area area, boolean broken, String whole) {
        private static final String BREAK_MARKS = "\u00AD¬";

        /** A soft hyphen at its end breaks it, and so does the sign that ABBYY writes for one. */
        public static Word of(String printed, @Nullable Area area) {
            String text = Text.trim(printed);
            boolean broken = text.length() > 1 && BREAK_MARKS.indexOf(text.charAt(text.length() - 1)) >= 0;
            return new Word(broken ? text.substring(0, text.length() - 1) : text, area, broken, "");
        }

        Word reading(String other) {
            return new Word(other, area, broken, whole);
        }

        boolean isEndOf(Word head) {
            return !whole.isEmpty() && whole.equals(head.whole);
        }
    }

    /** Ends each broken word in one hyphen. Where the file spells the whole word otherwise, that spelling holds. */
    static List<PrintedLine> hyphenated(List<PrintedLine> printed) {
        List<PrintedLine> lines = printed.stream()
                .filter(line -> !line.words.isEmpty())
                .map(line -> new PrintedLine(new ArrayList<>(line.words), line.area))
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            List<Word> words = lines.get(i).words;
            if (words.getLast().broken) {
                Word head = words.removeLast();
                String start = head.text.replaceFirst("(?<=.)-$", "");
                List<Word> next = i + 1 < lines.size() ? lines.get(i + 1).words : List.of();
                if (!next.isEmpty() && next.getFirst().isEndOf(head)) {
                    int cut = head.whole.endsWith(next.getFirst().text)
                            ? head.whole.length() - next.getFirst().text.length()
                            : start.length();
                    if (cut > 0 && cut < head.whole.length()) {
                        start = head.whole.substring(0, cut).replaceFirst("(?<=.)-$", "");
                        next.set(0, next.getFirst().reading(head.whole.substring(cut)));
                    }
                }
                words.add(head.reading(start + "-"));
            }
        }
        return lines;
    }

    /** The function gives an area's place on the picture, or null if it has none. */
    Line placed(Function<Area, @Nullable Box> place) {
        List<Word> spaced = spaced();
        String text = String.join(" ", spaced.stream().map(Word::text).toList());
        Area whole = area != null ? area : union(words);
        Box box = whole == null ? null : place.apply(whole);
        return new Line(text, box, box == null ? List.of() : stretches(spaced, box, place));
    }

    /** The words as spaces part them. */
    private List<Word> spaced() {
        var spaced = new ArrayList<Word>();
        for (Word word : words) {
            if (word.text.isEmpty()) {
                continue;
            }
            if (spaced.isEmpty() || Spacing.parts(spaced.getLast().text, word.text)) {
                spaced.add(word);
            } else {
                Word before = spaced.removeLast();
                spaced.add(new Word(before.text + word.text, union(List.of(before, word)), false, ""));
            }
        }
        return spaced;
    }

    private static List<Integer> stretches(List<Word> spaced, Box line, Function<Area, @Nullable Box> place) {
        if (line.height() > line.width() || spaced.size() < 2) {
            return List.of();
        }
        var stretches = new ArrayList<Integer>();
        for (Word word : spaced) {
            Box box = word.area == null ? null : place.apply(word.area);
            if (box == null) {
                return List.of();
            }
            int from = Math.clamp(box.x() - line.x(), 0, line.width() - 1);
            stretches.add(from);
            stretches.add(Math.clamp(box.x() + box.width() - line.x(), from + 1, line.width()) - from);
        }
        return stretches;
    }

    private static @Nullable Area union(List<Word> words) {
        return words.stream()
                .map(Word::area)
                .filter(Objects::nonNull)
                .reduce(Area::union)
                .orElse(null);
    }
}
