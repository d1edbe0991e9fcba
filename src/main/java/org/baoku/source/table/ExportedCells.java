package org.baoku.source.table;

import java.util.Map;
import java.util.regex.Pattern;
import org.baoku.model.Cell;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;

/** What the tables that DSpace, AtoM and Omeka export have in their cells beside their values. */
final class ExportedCells {
    private static final Pattern DSPACE_HEADING = Pattern.compile("(?:dc|dcterms|local)\\.\\w.*");
    /** A name from an authority file is followed by its key and by how sure the match is. */
    private static final Pattern AUTHORITY =
            Pattern.compile("::(?:(?!::|\\|\\|).){1,200}+::(?:-1|0|[1-6]00)(?=$|\\|\\|)");

    private static final Map<String, Pattern> NOT_PUBLIC = Map.of(
            "publicationStatus", Pattern.compile("(?i)draft"),
            "public", Pattern.compile("(?i)0|false"),
            "o:is_public", Pattern.compile("(?i)0|false"));

    private final Tally unpublished = new Tally();

    Cell cell(String heading, String text, long row) {
        Pattern closed = NOT_PUBLIC.get(heading);
        if (closed != null && closed.matcher(text).matches()) {
            unpublished.add(row);
        }
        boolean keyed = text.contains("::") && DSPACE_HEADING.matcher(heading).matches();
        return new Cell(heading, keyed ? AUTHORITY.matcher(text).replaceAll("") : text);
    }

    void warn(Output out, String name) {
        unpublished.warn(out, name, Texts.both("source.tableMarksRecordAs"));
    }
}
