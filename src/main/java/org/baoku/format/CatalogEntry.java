package org.baoku.format;

import java.util.ArrayList;
import java.util.List;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/**
 * A record as the union catalogue takes and shows it.
 *
 * @param fields the elements that have values, in the catalogue's order
 * @param hyperlink where the catalogue sends its readers: the record's page on an older site, or else on this one
 */
public record CatalogEntry(List<Field> fields, List<String> paths, String hyperlink) {
    /** One element, with a labelled value for each line. */
    public record Field(Element element, List<String> lines) {}

    public static CatalogEntry of(Publication publication) {
        View view = publication.view(Format.DAC);
        var fields = new ArrayList<Field>();
        for (Element element : Element.values()) {
            List<String> lines = view.texts(element.property());
            if (!lines.isEmpty()) {
                fields.add(new Field(element, lines));
            }
        }
        return new CatalogEntry(
                fields,
                publication
                        .collection()
                        .catalogPaths(publication.record().header().year()),
                publication.graph().text(Terms.schema("url")).orElse(publication.page()));
    }
}
