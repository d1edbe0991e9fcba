package org.baoku.web.site.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.search.ScanHit;
import org.jspecify.annotations.Nullable;

/**
 * A printed line, cut where hits start and end.
 *
 * @param box as {@code x,y,w,h}
 */
@Internal
public record MarkedLine(List<Piece> pieces, @Nullable String box) {
    /**
     * A stretch of a line.
     *
     * @param hits the places among the page's hits of those that cover it, from 0 and with spaces between; or empty
     */
    public record Piece(String text, String hits) {}

    static List<MarkedLine> of(PageText text, List<ScanHit> hits) {
        String[][] covering = new String[text.lines().size()][];
        for (int line = 0; line < covering.length; line++) {
            covering[line] = new String[text.lines().get(line).text().length()];
            Arrays.fill(covering[line], "");
        }
        for (int hit = 0; hit < hits.size(); hit++) {
            for (ScanHit.Place place : hits.get(hit).places()) {
                String[] characters = covering[place.line()];
                for (int i = place.start(); i < place.end(); i++) {
                    characters[i] = (characters[i] + " " + hit).strip();
                }
            }
        }
        var lines = new ArrayList<MarkedLine>();
        for (PageText.Line line : text.lines()) {
            PageText.Box box = line.box();
            lines.add(new MarkedLine(cut(line.text(), covering[lines.size()]), box == null ? null : box.xywh()));
        }
        return lines;
    }

    private static List<Piece> cut(String text, String[] covering) {
        var pieces = new ArrayList<Piece>();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || !covering[end].equals(covering[start])) {
                pieces.add(new Piece(text.substring(start, end), covering[start]));
                start = end;
            }
        }
        return pieces;
    }
}
