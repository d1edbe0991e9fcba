package org.baoku.search.record;

import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.RecordGraph;
import org.baoku.search.text.RunningText;

/**
 * A page of one of a record's scans.
 *
 * @param number from 1, over the pages of all of the record's files
 * @param file the name of the file that has it
 */
@Internal
public record ScanPage(int number, String file, PublicPage inFile) {
    /** A page with its lines. */
    public record Written(ScanPage page, String printed) {
        public RunningText running() {
            return new RunningText(printed);
        }
    }

    /** The pages that have a text. Their boxes are not read. */
    public static Stream<Written> textsOf(RecordGraph graph) {
        var written = Stream.<Written>builder();
        int number = 0;
        for (PublicFile file : PublicFile.of(graph)) {
            for (PublicPage inFile : file.pages()) {
                var page = new ScanPage(++number, file.name(), inFile);
                file.printedText(graph, inFile.number()).ifPresent(text -> written.add(new Written(page, text)));
            }
        }
        return written.build();
    }
}
