package org.baoku.source.rows;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.source.encoding.Encoding;

/** Takes a reader's rows, and what it noticed on the way. */
@Internal
public interface Output {
    void row(Row row);

    /** A row that is all of its record. If the record comes again, the later row holds. */
    void wholeRecord(Row row);

    /** The source says that it no longer has this record. */
    void deleted(String id);

    /** Every heading that the source has, in order. */
    void headings(List<String> headings);

    /** Says how the rows to come were encoded, so that their user-defined characters can be warned of. */
    void decodedFrom(Encoding encoding);

    /** Something worked out unasked, as a phrase for the summary: "header in row 4". */
    void detected(Bilingual phrase);

    /** Something that may have been misread, with its place and the way out. */
    void warn(Bilingual warning);

    /** Where the next reading may start, if the source can give changes alone. */
    void bookmark(String bookmark);

    /** Says that only some of the source's records were read. */
    void partial();
}
