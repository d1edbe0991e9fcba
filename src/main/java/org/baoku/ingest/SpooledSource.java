package org.baoku.ingest;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** A source that has been read to its end, with what that showed. */
record SpooledSource(Spool records, SourceReport report, HeadingSurvey survey, DateOrderSurvey dates) {
    static SpooledSource read(Source source, Collection collection, Spool spool, Observer observer) {
        var binding = new ColumnBinding(collection);
        var headings = new HeadingSurvey();
        var dates = new DateOrderSurvey(collection, binding);
        SourceReport report = source.read(new RowSink() {
            @Override
            public void row(Row row) {
                headings.see(row);
                dates.see(row);
                spool.add(Ids.of(row, binding), row);
                observer.read(headings.rows());
            }

            @Override
            public void wholeRecord(Row row) {
                spool.delete(Ids.of(row, binding));
                row(row);
            }

            @Override
            public void deleted(String id) {
                spool.delete(Text.clean(id));
            }
        });
        return new SpooledSource(spool, report, headings, dates);
    }

    List<Heading> headings() {
        return survey.describe(report.headings());
    }

    List<Bilingual> detected() {
        return Stream.concat(report.phrases().stream(), dates.detected().stream())
                .toList();
    }
}
