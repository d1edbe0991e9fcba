package org.baoku.plan;

import java.util.List;
import java.util.function.Consumer;
import org.baoku.archive.Collection;
import org.baoku.ingest.Observer;
import org.baoku.ingest.RecordedSource;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Row;
import org.baoku.profile.Column;
import org.baoku.source.Source;
import org.baoku.survey.ColumnSurvey;
import org.baoku.survey.TableSurvey;

/** A source that has been read to its end, with what its columns hold. */
record SurveyedSource(RecordedSource rows, TableSurvey survey) implements AutoCloseable {
    static SurveyedSource read(Source source, Observer observer) {
        var survey = new TableSurvey();
        Consumer<Row> watcher = row -> {
            survey.see(row);
            observer.read(survey.rows());
        };
        return new SurveyedSource(new RecordedSource(source, watcher), survey);
    }

    String name() {
        return rows.describe();
    }

    List<String> headings() {
        return survey.columns(rows.report().headings()).stream()
                .map(ColumnSurvey::heading)
                .toList();
    }

    /** The share of its headings that a collection reads. */
    double knownTo(Collection collection) {
        List<String> headings = headings();
        return 1 - (double) new ColumnBinding(collection).unused(headings).size() / Math.max(1, headings.size());
    }

    /** Whether it has a heading for nearly every column of a collection that had one, however many more it has. */
    boolean hasAllOf(Collection collection) {
        var binding = new ColumnBinding(collection);
        List<Column> headed = collection.profile().columns().stream()
                .filter(column -> !column.options().headings().own().isEmpty())
                .toList();
        long found = headed.stream()
                .filter(column -> !binding.headingsFeeding(column, headings()).isEmpty())
                .count();
        return found > 0.8 * headed.size();
    }

    @Override
    public void close() {
        rows.close();
    }
}
