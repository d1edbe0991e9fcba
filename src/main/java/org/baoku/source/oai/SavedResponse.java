package org.baoku.source.oai;

import org.baoku.model.Internal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** An OAI-PMH response in a file. One page of a longer list is not the whole of its repository. */
@Internal
public record SavedResponse(SourceFile file, @Nullable String encoding) implements RowReader {
    @Override
    public String describe() {
        return file.name();
    }

    @Override
    public void read(Output out) {
        try (var xml = Xml.open(file, encoding, out)) {
            var records = new OaiRecords(describe(), "", out);
            var page = records.read(xml, describe());
            boolean whole = page.token().isEmpty() && !page.selective();
            out.detected(whole ? "an OAI-PMH response" : "an OAI-PMH response with part of a repository");
            if (!whole) {
                out.partial();
            }
            out.headings(records.headings());
        }
    }
}
