package org.baoku.testing;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.helper.json.JsonLexer;
import de.undercouch.citeproc.helper.json.JsonParser;
import de.undercouch.citeproc.ris.RISParser;
import de.undercouch.citeproc.ris.RISReference;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.ParseException;

/** Reads references back with citeproc-java and JBibTeX, which share no code with Baoku's writers. */
public final class ReferenceParsers {
    private ReferenceParsers() {}

    public static List<RISReference> ris(String text) throws IOException {
        return new RISParser().parse(new StringReader(text)).getReferences();
    }

    /** Of entries with the same key, only the first. */
    public static List<BibTeXEntry> bibtex(String text) throws ParseException {
        return List.copyOf(
                new BibTeXParser().parse(new StringReader(text)).getEntries().values());
    }

    @SuppressWarnings("unchecked")
    public static List<CSLItemData> csl(String text) throws IOException {
        return new JsonParser(new JsonLexer(new StringReader(text)))
                .parseArray().stream()
                        .map(item -> CSLItemData.fromJson((Map<String, Object>) item))
                        .toList();
    }
}
