package org.baoku.export;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.export.Obstacle.Kind;
import org.baoku.model.Internal;
import org.baoku.validate.CatalogGaps;

/** What stands between some collections and the union catalogue. */
@Internal
public record Readiness(Optional<Obstacle> address, List<Part> parts) {
    /** A name without a public domain, or a loopback, private or link-local address of IPv4 or IPv6. */
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(?i)[^.:]*|.*\\.(localhost|local|internal|lan|home\\.arpa)"
                    + "|(0|10|127|169\\.254|172\\.(1[6-9]|2\\d|3[01])|192\\.168)(\\.\\d+)+"
                    + "|\\[([0:]*1?|(f[cd]..|fe80):.*)]");

    /** One collection. If it has no records, it has no obstacles either. */
    public record Part(Collection collection, long published, List<Obstacle> obstacles) {}

    public static Readiness of(Archive archive, List<Collection> collections) {
        String url = archive.settings().baseUrl();
        return new Readiness(
                Optional.of(Obstacle.of(Kind.ADDRESS, "", "delivery.localAddress", url))
                        .filter(any -> isLocal(url)),
                collections.stream().map(each -> part(archive, each)).toList());
    }

    public List<Obstacle> obstacles() {
        return Stream.concat(address.stream(), parts.stream().flatMap(part -> part.obstacles.stream()))
                .toList();
    }

    public long published() {
        return parts.stream().mapToLong(Part::published).sum();
    }

    public boolean isReady() {
        return published() > 0 && obstacles().isEmpty();
    }

    private static Part part(Archive archive, Collection collection) {
        String name = collection.name();
        var counts = archive.ledger().holdings().counts(name);
        if (counts.published() + counts.held() == 0) {
            return new Part(collection, 0, List.of());
        }
        var obstacles = new ArrayList<>(CatalogPaths.obstacles(collection));
        obstacles.addAll(unnamed(archive, collection));
        if (archive.drift().behind().contains(name)) {
            // What the records lack is not known until they follow the settings.
            obstacles.add(Obstacle.of(Kind.REMAP, name, "delivery.behind"));
        } else {
            CatalogGaps.of(archive, collection)
                    .ifPresent(gaps -> obstacles.add(new Obstacle(Kind.LACKING, name, gaps.counts(), gaps.columns())));
        }
        if (counts.held() > 0) {
            obstacles.add(Obstacle.of(Kind.HELD, name, "delivery.held", counts.held()));
        }
        return new Part(collection, counts.published(), List.copyOf(obstacles));
    }

    /** A name that somebody has written down is meant, even if it is the same as its default. */
    private static List<Obstacle> unnamed(Archive archive, Collection collection) {
        var settings = collection.settings();
        Set<String> written = archive.settingsFile().keysOf(settings.name());
        var obstacles = new ArrayList<Obstacle>();
        if (!written.contains("institution") || settings.institution().isEmpty()) {
            obstacles.add(
                    Obstacle.of(Kind.INSTITUTION, settings.name(), "delivery.noInstitution", settings.institution()));
        }
        if (!written.contains("project") || settings.project().isEmpty()) {
            obstacles.add(Obstacle.of(Kind.PROJECT, settings.name(), "delivery.noProject", settings.project()));
        }
        return obstacles;
    }

    /** Whether only this computer or its own network could follow a link to it. */
    static boolean isLocal(String url) {
        return LOCAL_HOST
                .matcher(URI.create(url).getHost().replaceFirst("\\.$", ""))
                .matches();
    }
}
