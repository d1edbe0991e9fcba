package org.baoku.web.iiif.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;
import org.baoku.scantext.LineShare;
import org.baoku.search.ScanHit;
import org.baoku.search.ScanHit.Place;

/**
 * One match as the annotations of Content Search 2.0.
 *
 * @param canvas the id of its page's canvas
 */
record MatchAnnotations(String canvas, PageText text, ScanHit hit) {
    /** That of every transcription, by the Presentation API §3.5. */
    static final String MOTIVATION = "supplementing";

    private static final int CONTEXT = 30;

    /** One annotation of the canvas for each line that it touches. A line without a box gives the whole canvas. */
    void addItemsTo(ArrayNode items) {
        for (Place place : hit.places()) {
            ObjectNode item = annotation(items, id(place), MOTIVATION);
            item.putObject("body")
                    .put("type", "TextualBody")
                    .put("value", exact(place))
                    .put("format", "text/plain");
            item.put(
                    "target",
                    LineShare.of(line(place), place.start(), place.end())
                            .map(box -> canvas + "#xywh=" + box.xywh())
                            .orElse(canvas));
        }
    }

    /** One annotation of those: the text around a match (§4.3.1), or what joins its parts on several lines (§4.3.4). */
    void addMatchTo(ArrayNode matches) {
        List<Place> places = hit.places();
        Place last = places.getLast();
        String id = id(places.getFirst()) + "/match";
        if (places.size() > 1) {
            ArrayNode targets = annotation(matches, id, "highlighting").putArray("target");
            places.forEach(place -> quote(targets.addObject(), place));
            return;
        }
        ObjectNode selector = quote(annotation(matches, id, "contextualizing").putObject("target"), last);
        String before = line(last).text().substring(0, last.start());
        String after = line(last).text().substring(last.end());
        if (!before.isEmpty()) {
            selector.put("prefix", before.substring(before.offsetByCodePoints(before.length(), -shown(before))));
        }
        if (!after.isEmpty()) {
            selector.put("suffix", after.substring(0, after.offsetByCodePoints(0, shown(after))));
        }
    }

    private static int shown(String context) {
        return Math.min(CONTEXT, context.codePointCount(0, context.length()));
    }

    private ObjectNode quote(ObjectNode target, Place place) {
        return target.put("type", "SpecificResource")
                .put("source", id(place))
                .putArray("selector")
                .addObject()
                .put("type", "TextQuoteSelector")
                .put("exact", exact(place));
    }

    private static ObjectNode annotation(ArrayNode list, String id, String motivation) {
        return list.addObject().put("id", id).put("type", "Annotation").put("motivation", motivation);
    }

    /** Two matches may share a part of a line, so an id tells of the whole match too. */
    private String id(Place place) {
        Place first = hit.places().getFirst();
        Place last = hit.places().getLast();
        return "%s/text/%s.%s-%s.%s/%s"
                .formatted(canvas, first.line() + 1, first.start(), last.line() + 1, last.end(), place.line() + 1);
    }

    private String exact(Place place) {
        return line(place).text().substring(place.start(), place.end());
    }

    private Line line(Place place) {
        return text.lines().get(place.line());
    }
}
