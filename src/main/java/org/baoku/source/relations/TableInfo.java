package org.baoku.source.relations;

import java.util.List;
import org.baoku.model.Internal;

/**
 * What a database says of one of its tables.
 *
 * @param declared the foreign keys that the database itself knows of
 */
@Internal
public record TableInfo(
        String name, List<String> columns, List<String> primaryKey, List<ForeignKey> declared, long rows) {}
