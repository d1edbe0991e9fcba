package org.baoku.plan;

import java.util.Optional;
import java.util.function.Consumer;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** Stops a source that has shown enough. */
@Internal
public final class FirstRows implements RowSink {
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Consumer<Row> action;
    private int left;

    private FirstRows(int most, Consumer<Row> action) {
        this.left = most;
        this.action = action;
    }

    /** Gives the source's report if it ended first. */
    public static Optional<SourceReport> read(Source source, int most, Consumer<Row> action) {
        try {
            return Optional.of(source.read(new FirstRows(most, action)));
        } catch (Enough enough) {
            return Optional.empty();
        }
    }

    @Override
    public void row(Row row) {
        action.accept(row);
        if (--left == 0) {
            throw new Enough();
        }
    }

    @Override
    public void deleted(String id) {}
}
