package org.baoku.web.site.map;

import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.web.site.page.DegreeWords;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.search.AreaCondition;

/** The map as the server draws it. A marker leads to a closer map, or to the records of its one spot. */
@Internal
public final class Plot {
    public static final int SIDE = 600;

    private static final int SHORTEST_SCALE = 60;

    public record Line(long at, String label) {}

    public record Marker(long x, long y, int records, String label, String href) {}

    public record Pin(long x, long y) {}

    private final MapView map;
    private final Viewport view;
    private final Graticule graticule;

    Plot(MapView map, Viewport view) {
        this.map = map;
        this.view = view;
        graticule = Graticule.of(view.area(), view.zoom());
    }

    public String land() {
        return Land.path(view);
    }

    public List<Line> meridians() {
        return graticule.longitudes().stream()
                .map(line -> new Line(Math.round(view.x(line)), DegreeWords.longitude(map.page(), line)))
                .toList();
    }

    public List<Line> parallels() {
        return graticule.latitudes().stream()
                .map(line -> new Line(Math.round(view.y(line)), DegreeWords.latitude(map.page(), line)))
                .toList();
    }

    /** A bar of a round length. */
    public Line scale() {
        long metres = Graticule.roundUp(SHORTEST_SCALE * view.metresToAPixel());
        return new Line(
                Math.round(metres / view.metresToAPixel()),
                metres < 1000
                        ? map.page().text("map.metres", metres)
                        : map.page().text("map.kilometres", metres / 1000));
    }

    public List<Marker> markers() {
        Page page = map.page();
        return Cluster.of(map.positions(), view.zoom()).stream()
                .map(cluster -> new Marker(
                        Math.round(view.x(cluster.marker().longitude())),
                        Math.round(view.y(cluster.marker().latitude())),
                        cluster.records(),
                        page.records(cluster.records()),
                        page.link(cluster.area().isSpot() || view.zoom() == Viewport.DEEPEST ? "/search" : MapView.PATH)
                                + map.search()
                                        .with(
                                                AreaCondition.PARAMETER,
                                                cluster.area().text())
                                        .query()))
                .toList();
    }

    public Optional<Pin> pin() {
        return map.at().map(spot -> new Pin(Math.round(view.x(spot.longitude())), Math.round(view.y(spot.latitude()))));
    }
}
