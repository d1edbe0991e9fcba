package org.baoku.bench;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Meaningless text that is as varied as Chinese press releases: invented words over Big5's characters, each drawn by
 * Zipf's law. The constants were fitted to the figures in {@code InventedTextTest}.
 */
final class InventedText {
    private static final Zipf WORD_RANKS = new Zipf(60_000, 1.19, 6.8);
    private static final Zipf FOLLOWER_RANKS = new Zipf(64, 1.37, 1);
    /** How often a word is one of the usual followers of the word before. */
    private static final double USUAL = 0.48;
    /** How often a text repeats a few of its own characters, as an article repeats its names. */
    private static final double REPEATED = 0.127;

    private static final double PUNCTUATED = 0.15;
    /** All seeds share them, so that one's words are found in another's texts. */
    private static final List<String> WORDS = words();

    /** The Zipf–Mandelbrot law: a rank is as likely as {@code (rank + offset)} to the power of {@code -exponent}. */
    private static final class Zipf {
        private final int size;
        private final double offset;
        private final double power;
        private final double first;
        private final double last;

        Zipf(int size, double exponent, double offset) {
            this.size = size;
            this.offset = offset;
            power = 1 - exponent;
            first = Math.pow(offset, power);
            last = Math.pow(size + offset, power);
        }

        int draw(SplittableRandom random) {
            double rank = Math.pow(first + random.nextDouble() * (last - first), 1 / power) - offset;
            return Math.min(size - 1, (int) rank);
        }
    }

    private InventedText() {}

    /** It has no line break, and nothing that CSV must quote. */
    static String of(int length, SplittableRandom random) {
        var text = new StringBuilder();
        int word = WORD_RANKS.draw(random);
        while (true) {
            text.append(WORDS.get(word));
            if (text.length() >= length) {
                return text.substring(0, length);
            }
            double turn = random.nextDouble();
            if (turn < REPEATED && text.length() > 20) {
                int at = random.nextInt(text.length() - 10);
                text.append(text.substring(at, at + 2 + random.nextInt(4)));
            } else if (turn > 1 - PUNCTUATED) {
                text.append(random.nextInt(4) == 0 ? '。' : '，');
            }
            word = WORD_RANKS.draw(random.nextDouble() < USUAL ? follower(word, random) : random);
        }
    }

    /** Each of a word's followers has a seed of its own, and so is always the same word. */
    private static SplittableRandom follower(int word, SplittableRandom random) {
        return new SplittableRandom((long) word * FOLLOWER_RANKS.size + FOLLOWER_RANKS.draw(random));
    }

    /** Commonest first. One in forty is in digits or Latin letters. */
    private static List<String> words() {
        var characters = new ArrayList<>(big5(0xA4, 0xC5));
        characters.addAll(big5(0xC9, 0xF8));
        var random = new SplittableRandom(0);
        var ranks = new Zipf(characters.size(), 2.6, 350);
        var words = new ArrayList<String>();
        for (int rank = 0; rank < WORD_RANKS.size; rank++) {
            if (rank > 0 && rank % 40 == 0) {
                words.add(Integer.toString(random.nextInt(50_000), rank % 80 == 0 ? 10 : 36));
            } else {
                int length = rank < 10 ? 1 : random.nextInt(5) > 0 ? 2 : 1 + random.nextInt(4);
                words.add(Stream.generate(() -> characters.get(ranks.draw(random)))
                        .limit(length)
                        .collect(Collectors.joining()));
            }
        }
        return words;
    }

    /** The characters of some of Big5's rows, shuffled. */
    private static List<String> big5(int firstRow, int lastRow) {
        var characters = new ArrayList<String>();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int cell = 0x40; cell <= 0xFE; cell++) {
                String character = new String(new byte[] {(byte) row, (byte) cell}, Charset.forName("Big5"));
                if (character.matches("[\\u4E00-\\u9FFF]")) {
                    characters.add(character);
                }
            }
        }
        Collections.shuffle(characters, new Random(0));
        return characters;
    }
}
