package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.spannm.jackcess.ColumnBuilder;
import io.github.spannm.jackcess.DataType;
import io.github.spannm.jackcess.Database;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.TableBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.baoku.source.SourceOptions;
import org.jspecify.annotations.Nullable;

/**
 * One small fictional table of news, saved in any kind of source. Dates are real dates and blanks are nulls wherever
 * the kind has them.
 *
 * @param table what to give as {@code --table}, or null for a file that has no tables
 */
public record SameRows(String location, @Nullable String table) {
    public static final List<String> HEADINGS =
            List.of("autoid", "date", "hotline", "subhotline", "author", "paperid", "pagename", "document");
    public static final List<List<String>> ROWS = List.of(
            List.of("0001", "1969-08-25", "虛構少棒隊奪冠", "裏外歡騰", "林虛構", "虛構日報", "體育", "這是虛構的報導，有\"引號\"。\n第二段：𠮷祥。"),
            List.of(
                    "0002",
                    "2000-02-29",
                    "A fictional leap day",
                    "",
                    "",
                    "虛構晚報",
                    "生活",
                    "Fictional, it's <b>text</b> & \\ more."),
            List.of("19800101000003", "1980-01-01", "虛構的元旦", "", "Hemingway, E", "虛構日報", "要聞", "=1+1 是虛構的算式。"));

    private static final String TABLE = "news";
    private static final int DATE = HEADINGS.indexOf("date");

    public enum Kind {
        CSV,
        JSON,
        XLSX,
        XLS,
        SQLITE,
        ACCESS,
        POSTGRESQL,
        MARIADB
    }

    /** Saves the table, in this folder if the kind is a file. The calling test is skipped if MariaDB is wanted and absent. */
    public static SameRows in(Kind kind, Path folder) throws IOException, SQLException {
        return switch (kind) {
            case CSV -> file(Files.writeString(folder.resolve("news.csv"), csv(), UTF_8));
            case JSON -> file(Files.write(folder.resolve("news.json"), json()));
            case XLSX -> file(workbook(new XSSFWorkbook(), folder.resolve("news.xlsx")));
            case XLS -> file(workbook(new HSSFWorkbook(), folder.resolve("news.xls")));
            case SQLITE -> database("jdbc:sqlite:" + folder.resolve("news.db"));
            case ACCESS -> new SameRows(access(folder.resolve("news.accdb")).toString(), TABLE);
            case POSTGRESQL -> database(Postgres.url());
            case MARIADB -> database(MariaDb.url());
        };
    }

    public SourceOptions options() {
        return new SourceOptions(table, null, null, null, null, null, heading -> false);
    }

    private static SameRows file(Path path) {
        return new SameRows(path.toString(), null);
    }

    private static String csv() {
        return Stream.concat(Stream.of(HEADINGS), ROWS.stream())
                .map(row -> row.stream()
                        .map(text -> '"' + text.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    private static byte[] json() throws IOException {
        var objects = new ArrayList<Map<String, String>>();
        for (var row : ROWS) {
            var object = new LinkedHashMap<String, String>();
            HEADINGS.forEach(heading -> object.put(heading, nullIfEmpty(row.get(object.size()))));
            objects.add(object);
        }
        return new ObjectMapper().writeValueAsBytes(objects);
    }

    private static Path workbook(Workbook workbook, Path path) throws IOException {
        try (workbook;
                var out = Files.newOutputStream(path)) {
            var sheet = workbook.createSheet(TABLE);
            var header = sheet.createRow(0);
            HEADINGS.forEach(
                    heading -> header.createCell(HEADINGS.indexOf(heading)).setCellValue(heading));
            var dateStyle = workbook.createCellStyle();
            dateStyle.setDataFormat((short) 14);
            for (var texts : ROWS) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (int i = 0; i < texts.size(); i++) {
                    row.createCell(i).setCellValue(nullIfEmpty(texts.get(i)));
                }
                row.getCell(DATE).setCellValue(LocalDate.parse(texts.get(DATE)));
                row.getCell(DATE).setCellStyle(dateStyle);
            }
            workbook.write(out);
        }
        return path;
    }

    private static Path access(Path path) throws IOException {
        try (var database = new DatabaseBuilder()
                .withPath(path)
                .withFileFormat(Database.FileFormat.V2010)
                .create()) {
            var builder = new TableBuilder(TABLE);
            HEADINGS.forEach(heading -> builder.addColumn(
                    new ColumnBuilder(heading, heading.equals("date") ? DataType.SHORT_DATE_TIME : DataType.MEMO)));
            var table = builder.toTable(database);
            for (var texts : ROWS) {
                Object[] values = texts.stream().map(SameRows::nullIfEmpty).toArray();
                values[DATE] = LocalDate.parse(texts.get(DATE)).atStartOfDay();
                table.addRow(values);
            }
        }
        return path;
    }

    private static SameRows database(String url) throws SQLException {
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute("DROP TABLE IF EXISTS " + TABLE);
            statement.execute(
                    "CREATE TABLE " + TABLE + " (autoid VARCHAR(20), date DATE, hotline TEXT, subhotline TEXT,"
                            + " author TEXT, paperid TEXT, pagename TEXT, document TEXT)");
            try (var insert =
                    connection.prepareStatement("INSERT INTO " + TABLE + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)")) {
                for (var texts : ROWS) {
                    for (int i = 0; i < texts.size(); i++) {
                        insert.setString(i + 1, nullIfEmpty(texts.get(i)));
                    }
                    insert.setObject(DATE + 1, LocalDate.parse(texts.get(DATE)));
                    insert.executeUpdate();
                }
            }
        }
        return new SameRows(url, TABLE);
    }

    private static @Nullable String nullIfEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}
