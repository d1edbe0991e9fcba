package org.baoku.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An OAI-PMH response in a file. One page of a longer list is not the whole of its repository. */
record SavedResponse(SourceFile file, @Nullable String encoding) implements Source {
    @Override
    public String describe() {
        return file.name();
    }

    @Override
    public SourceReport read(RowSink sink) {
        try (var xml = Xml.open(file, encoding)) {
            var records = new OaiRecords(describe(), sink);
            var page = records.read(xml, describe());
            boolean whole = page.token().isEmpty() && !page.selective();
            String detected = whole ? "an OAI-PMH response" : "an OAI-PMH response with part of a repository";
            return new SourceReport(records.headings(), List.of(detected), null, whole);
        }
    }
}
