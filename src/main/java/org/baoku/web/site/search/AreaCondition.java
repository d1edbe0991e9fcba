package org.baoku.web.site.search;

import org.baoku.model.Area;
import org.baoku.model.Internal;
import org.baoku.model.Position;
import org.baoku.search.Filter;
import org.baoku.web.site.page.DegreeWords;
import org.baoku.web.site.page.Page;

/** The values of {@code area}: a box, or the word for the records whose coordinates give no position. */
@Internal
public final class AreaCondition {
    public static final String PARAMETER = "area";
    public static final String UNPLACED = "unplaced";

    private AreaCondition() {}

    /** Ends the request if the value is no box. */
    public static Area read(Page page, String value) {
        return Area.parse(value).orElseThrow(() -> page.refuse(400, "map.badArea", value));
    }

    static Filter filter(Page page, String value) {
        return value.equals(UNPLACED) ? new Filter.Misplaced() : new Filter.Within(read(page, value));
    }

    static String show(Page page, String value) {
        if (value.equals(UNPLACED)) {
            return page.text("map.unplaced");
        }
        Area area = read(page, value);
        String corner = DegreeWords.of(page, new Position(area.south(), area.west()));
        return area.isSpot() ? corner : corner + " – " + DegreeWords.of(page, new Position(area.north(), area.east()));
    }
}
