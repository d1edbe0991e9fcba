package org.baoku.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.Quad;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.cite.Reference;
import org.baoku.edm.EdmGaps;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.References;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Selection;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.source.TableWriter;
import org.baoku.validate.CatalogGaps;

/** Streams records from the ledger into a folder or a ZIP. One that is interrupted leaves nothing under that name. */
public final class Export {
    private final Archive archive;
    private final ExportRequest request;
    private final LongConsumer progress;
    private final List<Bilingual> leftOut = new ArrayList<>();
    private final List<Bilingual> incomplete = new ArrayList<>();
    private long records;
    private long thumbnails;
    private long withdrawn;

    private Export(Archive archive, ExportRequest request, LongConsumer progress) {
        this.archive = archive;
        this.request = request;
        this.progress = progress;
    }

    /** Runs an export, and tells {@code progress} how many records it has written so far. */
    public static ExportSummary run(Archive archive, ExportRequest request, LongConsumer progress) {
        try (var destination = Destination.at(request.out())) {
            var summary = new Export(archive, request, progress).writeTo(destination);
            destination.finish();
            return summary;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + request.out(), e);
        }
    }

    private ExportSummary writeTo(Destination destination) throws IOException {
        List<Collection> collections =
                request.collections().stream().filter(this::isIncluded).toList();
        switch (request.format()) {
            case "csv" -> writeTables(collections, destination);
            case "ttl", "nq" -> writeDump(collections, destination);
            case "ris", "bibtex", "csl" -> writeReferences(collections, destination);
            default -> writeFiles(collections, destination);
        }
        if (request.since() != null) {
            writeWithdrawals(collections, destination);
        }
        if (!request.format().equals("csv")) {
            collections.forEach(this::explainGaps);
        }
        List<Bilingual> problems = request.format().equals(Format.DAC.id()) && !collections.isEmpty()
                ? Readiness.of(archive, collections).obstacles().stream()
                        .map(Obstacle::describe)
                        .toList()
                : List.of();
        return new ExportSummary(
                records, thumbnails, withdrawn, new ExportSummary.Notes(leftOut, problems, incomplete));
    }

    private boolean isIncluded(Collection collection) {
        boolean included = Format.withId(request.format())
                .map(format -> format.isAvailableFor(collection))
                .orElse(true);
        if (!included) {
            leftOut.add(Texts.both("delivery.notCatalogued", collection.name()));
        }
        return included;
    }

    private void writeTables(List<Collection> collections, Destination destination) throws IOException {
        for (Collection collection : collections) {
            try (OutputStream out = destination.create(FileNames.ofCollection(archive, collection.name()) + ".csv")) {
                records += RowTable.write(() -> archive.ledger().holdings().latest(collection.name()), collection, out);
            }
        }
    }

    private void writeFiles(List<Collection> collections, Destination destination) throws IOException {
        Format format = Format.withId(request.format()).orElseThrow();
        for (Collection collection : collections) {
            var names = new FileNames(archive, collection.name());
            var files = new RecordFiles(archive, format, request.encoding(), names, destination);
            boolean anyIncomplete = false;
            for (var each = published(collection).iterator(); each.hasNext(); ) {
                var publication = new Publication(collection, each.next());
                if (publication.isAvailableIn(format)) {
                    thumbnails += files.write(publication) ? 1 : 0;
                    progress.accept(++records);
                } else {
                    anyIncomplete = true;
                }
            }
            if (anyIncomplete && format == Format.EDM) {
                incomplete.add(EdmGaps.of(archive, collection).describe());
                incomplete.add(Texts.both("edm.seeWhich", collection.name()));
            } else if (anyIncomplete) {
                incomplete.add(CatalogGaps.of(archive, collection)
                        .map(CatalogGaps::describe)
                        .orElse(Texts.both("delivery.notInDacYet", collection.name())));
            }
        }
    }

    /** A reference manager imports one file. */
    private void writeReferences(List<Collection> collections, Destination destination) throws IOException {
        Format format = Format.withId(request.format()).orElseThrow();
        Stream<Reference> references = collections.stream()
                .map(collection -> published(collection).map(record -> {
                    progress.accept(++records);
                    return References.of(archive, new Publication(collection, record));
                }))
                .reduce(Stream::concat)
                .orElseGet(Stream::empty);
        try (OutputStream out = destination.create("records." + format.extension())) {
            format.references().orElseThrow().write(references, out);
        }
    }

    private void writeDump(List<Collection> collections, Destination destination) throws IOException {
        boolean quads = request.format().equals("nq");
        try (OutputStream out = destination.create("records." + request.format())) {
            StreamRDF stream = StreamRDFWriter.getWriterStream(
                    out, quads ? RDFFormat.NQUADS_UTF8 : RDFFormat.TURTLE_BLOCKS, Terms.turtleStyle());
            stream.start();
            Terms.prefixes().forEach(stream::prefix);
            for (Collection collection : collections) {
                published(collection).map(PublicRecord::graph).forEach(graph -> {
                    graph.triples().stream().distinct().forEach(triple -> {
                        if (quads) {
                            stream.quad(Quad.create(graph.iri(), triple));
                        } else {
                            stream.triple(triple);
                        }
                    });
                    progress.accept(++records);
                });
            }
            stream.finish();
        }
    }

    private void writeWithdrawals(List<Collection> collections, Destination destination) throws IOException {
        try (var table =
                new TableWriter(destination.create("withdrawn.csv"), List.of("collection", "id", "iri", "withdrawn"))) {
            for (Collection collection : collections) {
                var tombstones = changed(collection).filter(this::hasLeft).iterator();
                for (; tombstones.hasNext(); withdrawn++) {
                    PublicRecord record = tombstones.next();
                    table.row(List.of(
                            collection.name(),
                            record.key().id(),
                            collection.iris().record(record.key()),
                            record.header().datestamp().toString()));
                }
            }
        }
    }

    /** A record that loses what DAC or EDM requires leaves that format, as a withdrawn one leaves every format. */
    private boolean hasLeft(PublicRecord record) {
        String format = request.format();
        return record.isWithdrawn()
                || (Format.withId(format).filter(Format::isSelective).isPresent()
                        && record.hasBeenIn(format)
                        && !record.isFitFor(format));
    }

    private void explainGaps(Collection collection) {
        var counts = archive.ledger().holdings().counts(collection.name());
        if (counts.held() > 0) {
            leftOut.add(Texts.both("delivery.heldLeftOut", collection.name(), counts.held()));
        }
        long unchanged = request.since() == null
                ? 0
                : counts.published() - published(collection).count();
        if (unchanged > 0) {
            leftOut.add(Texts.both("delivery.unchanged", collection.name(), unchanged, request.since()));
        }
        long gone = request.since() == null
                ? archive.ledger().published().count(selection(collection)) - counts.published()
                : 0;
        if (gone > 0) {
            leftOut.add(Texts.both("delivery.withdrawn", collection.name(), gone));
        }
    }

    private Stream<PublicRecord> published(Collection collection) {
        return changed(collection).filter(record -> !record.isWithdrawn());
    }

    private Stream<PublicRecord> changed(Collection collection) {
        return archive.ledger().published().all(selection(collection));
    }

    private Selection selection(Collection collection) {
        var since = request.since();
        return Selection.of(List.of(collection.name()))
                .after(since == null ? 0 : archive.ledger().published().positionBefore(since));
    }
}
