package org.baoku.cite;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** The formats that reference managers import. */
@Internal
public enum ReferenceList {
    RIS,
    BIBTEX,
    CSL;

    /** Streams any number of references in UTF-8, and leaves the stream open. */
    public void write(Stream<Reference> references, OutputStream stream) {
        Function<Reference, String> entry = switch (this) {
            case RIS -> RisEntry::of;
            case BIBTEX -> BibtexEntry::of;
            case CSL -> CslItem::of;
        };
        try {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            out.write(this == CSL ? "[" : "");
            for (var each = references.iterator(); each.hasNext(); ) {
                out.write(entry.apply(each.next()));
                out.write(this == CSL && each.hasNext() ? ",\n" : "");
            }
            out.write(this == CSL ? "]\n" : "");
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
