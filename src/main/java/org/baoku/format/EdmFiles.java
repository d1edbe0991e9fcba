package org.baoku.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.jspecify.annotations.Nullable;

/** A record's open files as EDM's web resources: each page with its IIIF service, and each file that is no picture. */
final class EdmFiles {
    private static final Set<String> SHOWN_BY_BROWSERS = Set.of("image/jpeg", "image/png", "image/gif");

    private record Resource(String url, @Nullable String service) {}

    private final Iris iris;
    private final RecordKey key;
    private final List<Resource> resources;
    private final Optional<String> preview;

    EdmFiles(Publication publication) {
        key = publication.key();
        iris = publication.collection().iris();
        resources = PublicFile.of(publication.graph()).stream()
                .flatMap(this::resourcesOf)
                .toList();
        preview = publication.pictures().stream()
                .findFirst()
                .map(file -> webCopy(file, file.pages().getFirst()));
    }

    Stream<String> views() {
        return resources.stream().map(Resource::url);
    }

    Optional<String> preview() {
        return preview;
    }

    void writeResources(Xml xml) {
        for (Resource resource : resources) {
            xml.open("edm:WebResource").attribute("rdf:about", resource.url);
            if (resource.service != null) {
                EdmWriter.link("dcterms:isReferencedBy", iris.iiif(key) + "/manifest", xml);
                EdmWriter.link("svcs:has_service", resource.service, xml);
            }
            xml.end();
        }
    }

    void writeServices(Xml xml) {
        resources.stream()
                .flatMap(resource -> Stream.ofNullable(resource.service))
                .forEach(service -> {
                    xml.open("svcs:Service").attribute("rdf:about", service);
                    EdmWriter.link("dcterms:conformsTo", "http://iiif.io/api/image", xml);
                    EdmWriter.link("doap:implements", "http://iiif.io/api/image/3/level2.json", xml);
                    xml.end();
                });
    }

    private Stream<Resource> resourcesOf(PublicFile file) {
        boolean isItsPage =
                file.originalOpen() && file.parts().isEmpty() && SHOWN_BY_BROWSERS.contains(file.mediaType());
        boolean isDocument =
                file.originalOpen() && !(file.hasPicture() && file.mediaType().startsWith("image/"));
        Stream<Resource> pages = file.pages().stream()
                .map(page -> new Resource(
                        isItsPage ? file.openUrl() : webCopy(file, page), iris.image(key, file.name(), page.number())));
        return isDocument ? Stream.concat(pages, Stream.of(new Resource(file.openUrl(), null))) : pages;
    }

    private static String webCopy(PublicFile file, PublicPage page) {
        return file.iri().getURI() + page.webCopyQuery();
    }
}
