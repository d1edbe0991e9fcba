package org.baoku.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.baoku.source.table.Lines;

/** An open XLSX, ODS or XLS file. */
interface Workbook extends Closeable {
    record Sheet(String name, boolean hidden) {}

    List<Sheet> sheets();

    /** The lines of the sheet at this place in {@link #sheets}. They end when another sheet's are asked for. */
    Lines lines(int sheet) throws IOException;
}
