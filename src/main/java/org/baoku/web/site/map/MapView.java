package org.baoku.web.site.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.config.MapTiles;
import org.baoku.model.Area;
import org.baoku.model.Internal;
import org.baoku.model.Position;
import org.baoku.model.Text;
import org.baoku.rdf.GivenCoordinates;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.search.AreaCondition;
import org.baoku.web.site.search.ConditionLinks;
import org.baoku.web.site.search.SearchForm;
import org.baoku.web.site.search.Sort;

/** The map of a search, with a page of its records. With {@code at}, it shows what is near that position. */
@Internal
public final class MapView {
    public static final String PATH = "/map";

    private static final int PAGE_SIZE = 12;
    private static final int PLOT_MARGIN = 40;
    private static final int NEARBY_ZOOM = 14;
    private static final int MOST_UNPLACED = 10;

    /** A record whose coordinates give no position, with what they are and why. */
    public record Unplaced(String href, String title, String given, String fault) {}

    private final Page page;
    private final SearchForm form;
    private final Optional<Position> at;
    private final Filter shown;
    private final List<Position> positions;

    private MapView(Page page) {
        this.page = page;
        form = SearchForm.read(page, Sort.RELEVANCE, PAGE_SIZE);
        at = page.parameters().first("at").map(this::position);
        shown = new Filter.Within(at.map(spot -> nearby(spot).area()).orElse(Area.WORLD));
        positions = page.index().positions(form.request().where(shown));
    }

    /** The one page whose pictures may come from another host, and only from the one that the archive has chosen. */
    public static void show(Page page) {
        var view = new MapView(page);
        view.tiles().ifPresent(tiles -> {
            String policy = page.ctx().res().getHeader("Content-Security-Policy");
            page.ctx()
                    .header(
                            "Content-Security-Policy",
                            policy.replace("img-src ", "img-src " + String.join(" ", tiles.origins()) + " "));
        });
        page.send("map", view);
    }

    public Page page() {
        return page;
    }

    public String text() {
        return form.text();
    }

    /** The parameters that choose the records. */
    public Parameters search() {
        return form.parameters().without("sort", "size");
    }

    public List<Link> conditions() {
        return ConditionLinks.of(page, page.parameters().without("page"), search());
    }

    public List<String> ignored() {
        return form.ignored().stream().filter(name -> !name.equals("at")).toList();
    }

    public Optional<Position> at() {
        return at;
    }

    public Optional<MapTiles> tiles() {
        return Optional.ofNullable(page.archive().settings().appearance().tiles());
    }

    public List<Position> positions() {
        return positions;
    }

    /** The least area that holds all that is shown. Empty if nothing is. */
    public Optional<Area> extent() {
        return at.map(spot -> nearby(spot).area()).or(() -> Area.around(positions));
    }

    public Plot plot() {
        Area area = extent().orElse(Area.WORLD);
        int zoom = area.isSpot()
                ? Land.DEEPEST - 2
                : Viewport.zoomToFit(area, Plot.SIDE - 2 * PLOT_MARGIN, Viewport.DEEPEST);
        return new Plot(this, at.map(MapView::nearby).orElse(Viewport.around(area, zoom, Plot.SIDE)));
    }

    /** The first of the records that are shown. */
    public List<Card> cards() {
        return Card.of(page, page.index().search(form.request().where(shown)).hits());
    }

    /** The search that lists all that are shown. */
    public String list() {
        boolean isNarrowed =
                at.isEmpty() && search().first(AreaCondition.PARAMETER).isPresent();
        return isNarrowed
                ? page.link("/search") + search().query()
                : searchIn(extent().orElse(Area.WORLD).text());
    }

    public SearchResult misplaced() {
        return page.index().search(form.request().where(new Filter.Misplaced()).page(0, MOST_UNPLACED));
    }

    public Unplaced explain(Hit hit) {
        var given = GivenCoordinates.of(hit.graph()).orElse(new GivenCoordinates(List.of(), List.of()));
        return new Unplaced(
                page.links().page(hit.key()),
                hit.title(),
                page.text("map.given", typed(given.latitudes()), typed(given.longitudes())),
                given.fault()
                        .map(fault -> page.text("map.fault." + fault.name().toLowerCase(Locale.ROOT)))
                        .orElse(""));
    }

    public String searchIn(String area) {
        return page.link("/search")
                + search().with(AreaCondition.PARAMETER, area).query();
    }

    public String openStreetMap(Position spot) {
        return "https://www.openstreetmap.org/?mlat=%1$s&mlon=%2$s#map=16/%1$s/%2$s"
                .formatted(Position.degrees(spot.latitude()), Position.degrees(spot.longitude()));
    }

    public static int deepestLand() {
        return Land.DEEPEST;
    }

    private static String typed(List<String> values) {
        return values.isEmpty() ? "–" : Text.cut(String.join(" / ", values), 60);
    }

    private static Viewport nearby(Position spot) {
        return Viewport.around(Area.of(spot), NEARBY_ZOOM, Plot.SIDE);
    }

    private Position position(String text) {
        List<String> halves = List.of(text.split("\\s*,\\s*", -1));
        return Position.of(halves.subList(0, 1), halves.subList(1, halves.size()))
                .orElseThrow(() -> page.refuse(400, "map.badPosition", text));
    }
}
