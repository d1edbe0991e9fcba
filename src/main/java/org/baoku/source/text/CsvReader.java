package org.baoku.source.text;

import java.io.IOException;
import java.util.function.Predicate;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.table.Table;

/** A text table: CSV, TSV and their like. */
@Internal
public record CsvReader(TextFile text, Predicate<String> knownHeading) implements RowReader {
    @Override
    public String describe() {
        return text.file().name();
    }

    @Override
    public void read(Output out) {
        try (var in = text.open()) {
            var separator = Separator.of(text.start(), knownHeading);
            out.decodedFrom(text.encoding());
            if (separator.character() != ',') {
                out.detected(Texts.both("source.separatedBy", separator.label()));
            }
            in.skip(separator.declarationLength());
            var parser = new CsvParser(in, separator.character(), describe());
            var rows = new SplitRows(parser);
            Table.read(new CsvLines(rows, text), describe(), knownHeading, out);
            parser.warn(out);
            rows.warn(out, describe());
        } catch (IOException failure) {
            throw text.file().unreadable(failure);
        }
    }
}
