package org.baoku.web.site.record;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/** A place on the globe, in degrees. */
record Coordinates(BigDecimal latitude, BigDecimal longitude) {
    static final Node LATITUDE = Terms.schema("latitude");
    static final Node LONGITUDE = Terms.schema("longitude");
    static final Node GEO = Terms.schema("geo");

    /** Six places are a tenth of a metre. */
    private static final int PLACES = 6;

    /** Empty unless there is one value of each property, and both are degrees. */
    static Optional<Coordinates> of(Function<Node, List<String>> values) {
        return degrees(values.apply(LATITUDE), 90)
                .flatMap(latitude ->
                        degrees(values.apply(LONGITUDE), 180).map(longitude -> new Coordinates(latitude, longitude)));
    }

    /** The same facts, with one in the place of a latitude and a longitude. */
    static List<Fact> joined(Page page, List<Fact> facts) {
        return of(property -> facts.stream()
                        .filter(fact -> fact.property().equals(property))
                        .flatMap(fact -> fact.values().stream().map(Link::text))
                        .toList())
                .map(place -> facts.stream()
                        .filter(fact -> !fact.property().equals(LONGITUDE))
                        .map(fact -> fact.property().equals(LATITUDE)
                                ? new Fact(GEO, page.label(GEO), List.of(place.link(page)))
                                : fact)
                        .toList())
                .orElse(facts);
    }

    private Link link(Page page) {
        String northOrSouth = latitude.signum() < 0 ? "site.south" : "site.north";
        String eastOrWest = longitude.signum() < 0 ? "site.west" : "site.east";
        return Link.to(
                        "https://www.openstreetmap.org/?mlat=%1$s&mlon=%2$s#map=16/%1$s/%2$s"
                                .formatted(latitude.toPlainString(), longitude.toPlainString()),
                        page.text(northOrSouth, latitude.abs().toPlainString())
                                + page.text("common.comma")
                                + page.text(eastOrWest, longitude.abs().toPlainString()))
                .noting("OpenStreetMap");
    }

    private static Optional<BigDecimal> degrees(List<String> values, int most) {
        return Optional.of(values)
                .filter(all -> all.size() == 1 && all.getFirst().matches("[+-]?\\d{1,3}(\\.\\d{1,30})?"))
                .map(all -> new BigDecimal(all.getFirst())
                        .setScale(PLACES, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros())
                .filter(degrees -> degrees.abs().doubleValue() <= most);
    }
}
