package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefComparator;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;
import org.apache.lucene.util.OfflineSorter.ByteSequencesReader;
import org.apache.lucene.util.OfflineSorter.ByteSequencesWriter;
import org.baoku.disk.Disk;
import org.jspecify.annotations.Nullable;

/** Quads as TDB2's indexes keep them, four node ids each, sorted on disk into the order of any index. */
final class QuadSorter implements AutoCloseable {
    private static final String AS_ADDED = "GSPO";
    private static final int WIDTH = AS_ADDED.length() * NodeId.SIZE;
    private static final int MEGABYTES = 32;

    private final Path folder;
    private final Directory files;
    private final IndexOutput output;
    private final ByteSequencesWriter added;
    private final byte[] quad = new byte[WIDTH];

    /** The folder is its own, and goes when it is closed. */
    QuadSorter(Path folder) throws IOException {
        this.folder = folder;
        files = new NIOFSDirectory(folder);
        output = files.createOutput("quads", IOContext.DEFAULT);
        added = new ByteSequencesWriter(output);
    }

    void add(NodeId... graphSubjectPredicateObject) {
        for (int place = 0; place < AS_ADDED.length(); place++) {
            NodeIdFactory.set(graphSubjectPredicateObject[place], quad, place * NodeId.SIZE);
        }
        try {
            added.write(quad);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void endAdding() throws IOException {
        CodecUtil.writeFooter(output);
        added.close();
    }

    /** Gives each quad once, in an order such as {@code POSG}. */
    void sorted(String order, Consumer<Iterator<Record>> use) throws IOException {
        rearrange(order);
        String sorted = new OfflineSorter(
                        files,
                        order,
                        BytesRefComparator.NATURAL,
                        OfflineSorter.BufferSize.megabytes(MEGABYTES),
                        64,
                        WIDTH,
                        null,
                        1)
                .sort(order);
        files.deleteFile(order);
        try (ByteSequencesReader reader = read(sorted)) {
            use.accept(Stream.iterate(after(null, reader), Objects::nonNull, last -> after(last, reader))
                    .iterator());
        }
        files.deleteFile(sorted);
    }

    private void rearrange(String order) throws IOException {
        int[] places = order.chars().map(AS_ADDED::indexOf).toArray();
        try (ByteSequencesReader reader = read(output.getName());
                IndexOutput file = files.createOutput(order, IOContext.DEFAULT)) {
            var writer = new ByteSequencesWriter(file);
            for (BytesRef next = reader.next(); next != null; next = reader.next()) {
                for (int place = 0; place < places.length; place++) {
                    System.arraycopy(next.bytes, places[place] * NodeId.SIZE, quad, place * NodeId.SIZE, NodeId.SIZE);
                }
                writer.write(quad);
            }
            CodecUtil.writeFooter(file);
        }
    }

    private ByteSequencesReader read(String name) throws IOException {
        return new ByteSequencesReader(files.openChecksumInput(name), name);
    }

    private static @Nullable Record after(@Nullable Record last, ByteSequencesReader reader) {
        try {
            for (BytesRef next = reader.next(); next != null; next = reader.next()) {
                byte[] key = Arrays.copyOf(next.bytes, WIDTH);
                if (last == null || !Arrays.equals(key, last.getKey())) {
                    return new Record(key, null);
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(added, files);
        Disk.delete(folder);
    }
}
