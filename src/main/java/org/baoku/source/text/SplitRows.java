package org.baoku.source.text;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.baoku.source.table.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Joins the pieces of a row that an unquoted line break has split. Two short rows may add up to a whole one by chance,
 * so they are joined only if the break is not the file's usual one, or if the first column shows where rows begin.
 */
final class SplitRows implements Lines {
    private static final int MOST_PIECES = 100;

    private record Piece(Line line, String end) {
        int width() {
            return line.texts().size();
        }
    }

    private final CsvParser parser;
    private final List<Piece> ahead = new ArrayList<>();
    private final Tally joined = new Tally();
    private final Tally doubtful = new Tally();
    private int width;
    private String usualEnd = "";
    private String lastFirstCell = "";
    private String lineEnd = "";
    private long shortRows;

    SplitRows(CsvParser parser) {
        this.parser = parser;
    }

    @Override
    public @Nullable Line next() {
        Piece first = peek(0);
        if (first == null) {
            return null;
        }
        var pieces = ahead.subList(0, first.line.extent() == 0 ? 1 : piecesOfRow(first));
        var row = new Piece(pieces.size() == 1 ? first.line : join(pieces), pieces.getLast().end);
        pieces.clear();
        note(row);
        return row.line;
    }

    /** Whether the last row given had a line break after it. */
    boolean lineEnded() {
        return !lineEnd.isEmpty();
    }

    void warn(Output out, String name) {
        joined.warn(out, name, Texts.both("source.lineBreakOutsideQuotes"));
        if (shortRows <= 3 * doubtful.count()) {
            doubtful.warn(out, name, Texts.both("source.thisRowAndNext"));
        }
    }

    private void note(Piece row) {
        lineEnd = row.end;
        if (row.width() > width) {
            width = row.width();
            usualEnd = row.end;
            shortRows = 0;
        }
        if (row.width() == width) {
            lastFirstCell = row.line.texts().getFirst();
        } else if (row.line.extent() > 0) {
            shortRows++;
        }
    }

    private int piecesOfRow(Piece first) {
        if (width < 2 || first.width() > width) {
            return 1;
        }
        int count = endsAsUsual(first) ? 1 : piecesUpToUsualEnd(first);
        if (count == 1 && first.width() < width) {
            count = piecesOfShortRow(first);
        }
        if (count > 1) {
            joined.add(first.line.number());
        }
        return count;
    }

    private int piecesUpToUsualEnd(Piece first) {
        int cells = first.width();
        for (int i = 1; i < MOST_PIECES && cells <= width; i++) {
            Piece next = peek(i);
            if (next == null) {
                break;
            }
            cells += next.width() - 1;
            if (endsAsUsual(next)) {
                boolean whole = cells == width && next.line.extent() > 0 && !beginsRow(next);
                return whole && (first.width() == width || next.width() < width) ? i + 1 : 1;
            }
        }
        return 1;
    }

    private int piecesOfShortRow(Piece first) {
        int cells = first.width();
        int count = 1;
        boolean plain = beginsRow(first) && shortRows == 0;
        for (; cells < width && count < MOST_PIECES; count++) {
            Piece next = peek(count);
            if (next == null || next.width() >= width) {
                return 1;
            }
            cells += next.width() - 1;
            plain &= !beginsRow(next);
        }
        if (cells == width && !plain) {
            doubtful.add(first.line.number());
        }
        return cells == width && plain ? count : 1;
    }

    private boolean endsAsUsual(Piece piece) {
        return piece.end.equals(usualEnd) || piece.end.isEmpty();
    }

    private boolean beginsRow(Piece piece) {
        return Shape.areLikeCodes(lastFirstCell, piece.line.texts().getFirst());
    }

    private static Line join(List<Piece> pieces) {
        var cells = new ArrayList<>(pieces.getFirst().line.texts());
        for (Piece piece : pieces.subList(1, pieces.size())) {
            cells.add(cells.removeLast() + "\n" + piece.line.texts().getFirst());
            cells.addAll(piece.line.texts().subList(1, piece.width()));
        }
        return new Line(pieces.getFirst().line.number(), cells);
    }

    private @Nullable Piece peek(int offset) {
        while (ahead.size() <= offset) {
            Line line = parser.next();
            if (line == null) {
                return null;
            }
            ahead.add(new Piece(line, parser.lineEnd()));
        }
        return ahead.get(offset);
    }
}
