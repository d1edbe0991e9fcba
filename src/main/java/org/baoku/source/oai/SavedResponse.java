package org.baoku.source.oai;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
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
            var page = records.read(xml, Bilingual.same(describe()));
            boolean whole = page.token().isEmpty() && !page.selective();
            out.detected(whole ? Texts.both("source.oaiResponse") : Texts.both("source.oaiResponsePart"));
            if (!whole) {
                out.partial();
            }
            out.headings(records.headings());
        }
    }
}
