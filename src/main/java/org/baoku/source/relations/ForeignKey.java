package org.baoku.source.relations;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** Columns whose values name a row of a table. */
@Internal
public record ForeignKey(List<String> columns, String target, List<String> targetColumns) {
    public ForeignKey(String column, String target, String targetColumn) {
        this(List.of(column), target, List.of(targetColumn));
    }

    /** One key made of this one's columns and then another's. */
    public ForeignKey and(ForeignKey next) {
        return new ForeignKey(
                Stream.concat(columns.stream(), next.columns.stream()).toList(),
                target,
                Stream.concat(targetColumns.stream(), next.targetColumns.stream())
                        .toList());
    }
}
