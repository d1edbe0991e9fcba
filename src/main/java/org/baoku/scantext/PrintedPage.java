package org.baoku.scantext;

import java.util.List;
import org.baoku.model.FileContents.Page;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Origin;
import org.jspecify.annotations.Nullable;

/** One page as a file of text gives it, in that file's own units. */
@Internal
public final class PrintedPage {
    /** How far a sheet's proportions may be from its picture's, as after slight trimming. */
    private static final double TOLERANCE = 1.05;

    private final List<PrintedLine> lines;
    private final @Nullable Area sheet;
    private final boolean inPixels;

    /** The sheet is the whole page, if the file gives its size. */
    public PrintedPage(List<PrintedLine> lines, @Nullable Area sheet, boolean inPixels) {
        this.lines = PrintedLine.hyphenated(lines);
        this.sheet = sheet;
        this.inPixels = inPixels;
    }

    /** Its text on a picture of any size. The lines get no boxes unless it {@link #fits}. */
    public PageText on(Page page, Origin origin) {
        Area whole = sheetFor(page);
        boolean fits = fits(page);
        return new PageText(
                page.number(),
                origin,
                lines.stream()
                        .map(line -> line.placed(area ->
                                fits && area.overlaps(whole) ? area.on(whole, page.width(), page.height()) : null))
                        .toList());
    }

    /** Whether its places can be told on a picture: it has the picture's shape, or no size but the picture's units. */
    boolean fits(Page page) {
        if (sheet == null) {
            Area picture = sheetFor(page);
            return inPixels
                    && lines.stream().map(PrintedLine::area).allMatch(area -> area == null || area.overlaps(picture));
        }
        double ratio = sheet.width() / sheet.height() * page.height() / page.width();
        return page.stretched() || (ratio <= TOLERANCE && ratio >= 1 / TOLERANCE);
    }

    private Area sheetFor(Page page) {
        return sheet != null ? sheet : new Area(0, 0, page.width(), page.height());
    }
}
