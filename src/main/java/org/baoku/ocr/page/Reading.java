package org.baoku.ocr.page;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What was made of one line. */
record Reading(List<Word> words, Rectangle box) {
    private static final Pattern NARROW_MARK = Pattern.compile("(?<!\\w)[,;:?!](?!\\w)");

    /** The confidence is from 0 to 1. */
    record Word(String text, double confidence, Rectangle box) {}

    String text() {
        return words.stream().map(Word::text).collect(Collectors.joining());
    }

    long count(IntPredicate kind) {
        return text().codePoints().filter(kind).count();
    }

    long letters() {
        return count(Character::isLetterOrDigit);
    }

    /** The mean over its letters and digits, or 0 if it has none. Tesseract is seldom sure of punctuation. */
    double confidence() {
        return words.stream()
                        .mapToDouble(word -> word.confidence
                                * (double) word.text
                                        .codePoints()
                                        .filter(Character::isLetterOrDigit)
                                        .count())
                        .sum()
                / (double) Math.max(1, letters());
    }

    boolean runsDown() {
        return box.height > box.width;
    }

    /** The models know only the narrow forms of these marks. */
    Reading withChinesePunctuation() {
        return 2 * count(Character::isIdeographic) <= letters()
                ? this
                : new Reading(
                        words.stream()
                                .map(word -> new Word(widened(word.text), word.confidence, word.box))
                                .toList(),
                        box);
    }

    private static String widened(String text) {
        return NARROW_MARK
                .matcher(text)
                .replaceAll(mark -> Character.toString(mark.group().charAt(0) - '!' + '！'));
    }
}
