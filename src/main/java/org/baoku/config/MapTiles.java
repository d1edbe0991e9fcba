package org.baoku.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The tile server that the map shows under its records.
 *
 * @param template an address with {@code {z}}, {@code {x}} and {@code {y}}, as Leaflet takes it
 * @param attribution plain text
 */
@Internal
public record MapTiles(String template, String attribution) {
    public static final String TEMPLATE_KEY = "map-tiles";
    public static final String ATTRIBUTION_KEY = "map-attribution";

    /** The origin goes into a header, so it may hold nothing but a host and a port. */
    private static final Pattern TEMPLATE = Pattern.compile(
            "(https?://(?:\\{s\\}\\.)?[A-Za-z0-9-]++(?:\\.[A-Za-z0-9-]++)*+(?::\\d{1,5})?)/(?:[^\\s{}]|\\{(?:[zxr]|-?y)\\})++");

    /** Servers that are offered to an admin. None is used until it is chosen. */
    public enum Known {
        OPENSTREETMAP(
                "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
                "© OpenStreetMap contributors",
                "https://www.openstreetmap.org/copyright"),
        NLSC(
                "https://wmts.nlsc.gov.tw/wmts/EMAP/default/GoogleMapsCompatible/{z}/{y}/{x}",
                "© 內政部國土測繪中心",
                "https://maps.nlsc.gov.tw/"),
        NLSC_PHOTO(
                "https://wmts.nlsc.gov.tw/wmts/PHOTO2/default/GoogleMapsCompatible/{z}/{y}/{x}",
                "© 內政部國土測繪中心",
                "https://maps.nlsc.gov.tw/");

        private final String template;
        private final String attribution;
        private final String terms;

        Known(String template, String attribution, String terms) {
            this.template = template;
            this.attribution = attribution;
            this.terms = terms;
        }

        public MapTiles tiles() {
            return new MapTiles(template, attribution);
        }

        public String slug() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Null if the archive has chosen none. A known server's attribution need not be written. */
    static @Nullable MapTiles read(SettingsTable table) {
        Optional<String> attribution = table.text(ATTRIBUTION_KEY).filter(text -> !text.isEmpty());
        return table.text(TEMPLATE_KEY, text -> text.isEmpty() || isTemplate(text), "map.badTemplate")
                .filter(template -> !template.isEmpty())
                .map(template -> new MapTiles(
                        template,
                        attribution
                                .or(() -> known(template).map(known -> known.attribution))
                                .orElse("")))
                .orElse(null);
    }

    /** Every origin that a tile may come from. Leaflet writes a, b or c for {@code {s}}. */
    public List<String> origins() {
        String origin = TEMPLATE.matcher(template).replaceFirst("$1");
        return Stream.of("a", "b", "c")
                .map(letter -> origin.replace("{s}", letter))
                .distinct()
                .toList();
    }

    /** The page that a known server wants its attribution to lead to. */
    public Optional<String> terms() {
        return known(template).map(known -> known.terms);
    }

    private static Optional<Known> known(String template) {
        return Stream.of(Known.values())
                .filter(known -> known.template.equals(template))
                .findFirst();
    }

    private static boolean isTemplate(String text) {
        return TEMPLATE.matcher(text).matches()
                && text.contains("{z}")
                && text.contains("{x}")
                && (text.contains("{y}") || text.contains("{-y}"));
    }
}
