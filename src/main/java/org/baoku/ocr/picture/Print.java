package org.baoku.ocr.picture;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A page's ink, sorted into what may be characters and what are rules, frames and pictures. Specks are in neither. */
record Print(Mask characters, Mask rules) {
    private static final int SMALLEST_CHARACTER = 6;
    private static final int LARGEST_CHARACTER = 600;
    private static final int ENOUGH_PEERS = 12;

    /** The size in pixels of the characters that most of the ink belongs to; empty if nothing is like a character. */
    static OptionalInt characterSize(Mask ink) {
        int largest = Math.min(LARGEST_CHARACTER, Math.max(ink.width, ink.height) / 2);
        int[] counts = new int[largest + 1];
        Blob.forEach(ink, blob -> {
            boolean isSquare = blob.longSide() < 1.6 * blob.shortSide();
            boolean isRunTogether = blob.longSide() > 3.5 * blob.shortSide() && blob.fill() > 0.3 && blob.fill() < 0.8;
            int size = isSquare ? blob.longSide() : blob.shortSide();
            if ((isSquare || isRunTogether) && size >= SMALLEST_CHARACTER && size <= largest) {
                counts[size]++;
            }
        });
        // The shapes in a photograph are large, but few of them are of one size.
        int[] peers = IntStream.rangeClosed(0, largest)
                .map(size -> Arrays.stream(counts, size * 7 / 8, Math.min(largest, size * 8 / 7) + 1)
                        .sum())
                .toArray();
        int enough = Math.min(ENOUGH_PEERS, Arrays.stream(peers).max().orElse(0) / 2);
        double[] weights = IntStream.rangeClosed(0, largest)
                .mapToDouble(size -> peers[size] < enough ? 0 : counts[size] * Math.pow(size, 1.5))
                .toArray();
        double rest = 0.6 * Arrays.stream(weights).sum();
        for (int size = 0; size <= largest; size++) {
            rest -= weights[size];
            if (rest < 0) {
                return OptionalInt.of(size);
            }
        }
        return OptionalInt.empty();
    }

    static Print of(Mask ink, double size) {
        var print = new Print(new Mask(ink.width, ink.height), new Mask(ink.width, ink.height));
        Blob.forEach(ink, blob -> {
            if (isRule(blob, size)) {
                blob.forEachRun(print.rules::add);
            } else if (blob.area() > size * size / 90) {
                blob.forEachRun(print.characters::add);
            }
        });
        return print;
    }

    /** Characters that have run together are long too, but fill much of a band as wide as they are. */
    private static boolean isRule(Blob blob, double size) {
        return (blob.longSide() > 3 * size && blob.shortSide() < 0.55 * size)
                || (blob.longSide() > 3 * size && blob.area() < 0.15 * size * blob.longSide())
                || (blob.longSide() > 7 * size && (blob.fill() < 0.2 || blob.shortSide() > 4 * size))
                || blob.longSide() > 15 * size;
    }

    Print transposed() {
        return new Print(characters.transposed(), rules.transposed());
    }
}
