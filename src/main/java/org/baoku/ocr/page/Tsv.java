package org.baoku.ocr.page;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads Tesseract's table of results, which gives the confidences that choosing between readings needs. */
final class Tsv {
    private static final int LEVEL = 0;
    private static final int PAGE = 1;
    private static final int LEFT = 6;
    private static final int CONFIDENCE = 10;
    private static final int TEXT = 11;
    private static final String LINE = "4";
    private static final String WORD = "5";

    private Tsv() {}

    /** The lines of each picture, in Tesseract's order. */
    static List<List<Reading>> read(List<String> table, int pictures) {
        List<List<Reading>> pages =
                Stream.<List<Reading>>generate(ArrayList::new).limit(pictures).toList();
        List<Reading.Word> words = new ArrayList<>();
        for (String row : table) {
            String[] cells = row.split("\t", -1);
            if (cells[LEVEL].equals(LINE)) {
                words = new ArrayList<>();
                pages.get(Integer.parseInt(cells[PAGE]) - 1).add(new Reading(words, box(cells)));
            } else if (cells[LEVEL].equals(WORD) && !cells[TEXT].isBlank()) {
                words.add(
                        new Reading.Word(cells[TEXT].strip(), Double.parseDouble(cells[CONFIDENCE]) / 100, box(cells)));
            }
        }
        return pages;
    }

    private static Rectangle box(String[] cells) {
        return new Rectangle(
                Integer.parseInt(cells[LEFT]),
                Integer.parseInt(cells[LEFT + 1]),
                Integer.parseInt(cells[LEFT + 2]),
                Integer.parseInt(cells[LEFT + 3]));
    }
}
