package org.baoku.ingest;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** A source that was read once and kept on disk. It can be read again and again, and always says the same. */
@Internal
public final class RecordedSource implements Source, AutoCloseable {
    private final RowFile file = new RowFile();
    private final BitSet wholeRecords = new BitSet();
    private final BitSet deletions = new BitSet();
    private final Source source;
    private final int[] sizes;
    private final SourceReport report;

    /** Reads a source to its end, and shows each row to a watcher on the way. */
    public RecordedSource(Source source, Consumer<Row> watcher) {
        var tape = new Tape(watcher);
        try {
            report = source.read(tape);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
        this.source = source;
        sizes = tape.written.build().toArray();
    }

    private final class Tape implements RowSink {
        private final IntStream.Builder written = IntStream.builder();
        private final Consumer<Row> watcher;
        private int count;

        Tape(Consumer<Row> watcher) {
            this.watcher = watcher;
        }

        @Override
        public void row(Row row) {
            watcher.accept(row);
            write(row);
        }

        @Override
        public void wholeRecord(Row row) {
            wholeRecords.set(count);
            row(row);
        }

        @Override
        public void deleted(String id) {
            deletions.set(count);
            write(new Row(0, List.of(new Cell("", id))));
        }

        private void write(Row row) {
            written.add(file.add(row).size());
            count++;
        }
    }

    public Source original() {
        return source;
    }

    public SourceReport report() {
        return report;
    }

    /** Whether it is another repository's records, and no table. */
    public boolean isHarvest() {
        return !wholeRecords.isEmpty() || report.bookmark() != null;
    }

    @Override
    public Optional<Path> filesFolder() {
        return source.filesFolder();
    }

    @Override
    public String describe() {
        return source.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        long offset = 0;
        for (int i = 0; i < sizes.length; offset += sizes[i++]) {
            Row row = file.get(new RowFile.Place(offset, sizes[i]));
            if (deletions.get(i)) {
                sink.deleted(row.cells().getFirst().text());
            } else if (wholeRecords.get(i)) {
                sink.wholeRecord(row);
            } else {
                sink.row(row);
            }
        }
        return report;
    }

    /** Gives each row again, and passes over the deletions. */
    public void forEachRow(Consumer<Row> action) {
        read(new RowSink() {
            @Override
            public void row(Row row) {
                action.accept(row);
            }

            @Override
            public void deleted(String id) {}
        });
    }

    @Override
    public void close() {
        file.close();
    }
}
