package org.baoku.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.FSDirectory;

/** A plain Lucene index of a table: the standard analyser, a field for each column, and only the id stored. */
final class StockIndexer {
    private StockIndexer() {}

    /** Takes the table and the index's folder. */
    public static void main(String[] arguments) throws IOException {
        try (var rows = CsvReader.builder().ofNamedCsvRecord(Path.of(arguments[0]));
                var folder = FSDirectory.open(Path.of(arguments[1]));
                var index = new IndexWriter(folder, new IndexWriterConfig(new StandardAnalyzer()))) {
            for (var row : rows) {
                var document = new Document();
                document.add(new StringField("id", row.getField(0), Field.Store.YES));
                for (int column = 1; column < row.getFieldCount(); column++) {
                    document.add(new TextField(row.getHeader().get(column), row.getField(column), Field.Store.NO));
                }
                index.addDocument(document);
            }
        }
    }
}
