package org.baoku.search;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;

/** Writes changes to the index, and commits with them how far it has got. */
final class ChangeWriter implements Closeable {
    private static final String POSITION = "position";
    private static final String LAYOUT = "layout";
    private static final int BUFFER_MEGABYTES = 96;

    private final Directory directory;
    private final Function<RecordKey, Optional<RecordGraph>> graphs;
    private IndexWriter writer;
    private volatile long position;

    ChangeWriter(Directory directory, Function<RecordKey, Optional<RecordGraph>> graphs) throws IOException {
        this.graphs = graphs;
        this.directory = directory;
        writer = newWriter();
        try {
            if (DirectoryReader.indexExists(directory)) {
                position = committedPosition();
            } else {
                commit(0);
            }
        } catch (IOException | RuntimeException failure) {
            IOUtils.closeWhileHandlingException(writer::rollback);
            throw failure;
        }
    }

    long position() {
        return position;
    }

    synchronized void write(Iterator<? extends PublicChange> changes) throws IOException {
        if (!changes.hasNext()) {
            return;
        }
        if (!writer.isOpen()) {
            writer = newWriter();
        }
        try (var before = DirectoryReader.open(directory)) {
            var batch = new Batch(writer, before, graphs);
            PublicChange change;
            do {
                change = changes.next();
                batch.add(change);
            } while (changes.hasNext());
            batch.finish();
            commit(change.sequence());
        } catch (IOException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(writer::rollback);
            throw failure;
        }
    }

    /** Waits for running merges, so that an archive fed by short commands does not gather segments without end. */
    @Override
    public synchronized void close() throws IOException {
        writer.close();
    }

    private void commit(long sequence) throws IOException {
        writer.setLiveCommitData(Map.of(POSITION, Long.toString(sequence), LAYOUT, Layout.version())
                .entrySet());
        writer.commit();
        position = sequence;
    }

    private long committedPosition() throws IOException {
        Map<String, String> data = SegmentInfos.readLatestCommit(directory).getUserData();
        if (!Layout.version().equals(data.get(LAYOUT))) {
            throw new OtherLayout("it has layout %s, and this version of Baoku reads layout %s"
                    .formatted(data.get(LAYOUT), Layout.version()));
        }
        return Long.parseLong(data.getOrDefault(POSITION, "0"));
    }

    private IndexWriter newWriter() throws IOException {
        return new IndexWriter(directory, new IndexWriterConfig().setRAMBufferSizeMB(BUFFER_MEGABYTES));
    }
}
