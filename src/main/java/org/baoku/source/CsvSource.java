package org.baoku.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.function.Predicate;

/** A text table: CSV, TSV and their like. */
record CsvSource(TextFile text, Predicate<String> knownHeading) implements Source {
    @Override
    public String describe() {
        return text.file().name();
    }

    @Override
    public SourceReport read(RowSink sink) {
        try (var in = text.open()) {
            var separator = Separator.of(text.start(), knownHeading);
            var detected = new ArrayList<>(text.detected());
            if (separator.character() != ',') {
                detected.add("cells separated by " + separator.label());
            }
            in.skip(separator.declarationLength());
            var lines = new CsvLines(new CsvParser(in, separator.character(), describe()), text);
            return Table.read(lines, describe(), knownHeading, detected, sink);
        } catch (IOException failure) {
            throw text.file().unreadable(failure);
        }
    }
}
