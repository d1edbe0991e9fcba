package org.baoku.source.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.source.Taken.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.source.Taken;
import org.baoku.testing.MariaDb;
import org.baoku.testing.Postgres;
import org.baoku.testing.SameRows;
import org.baoku.testing.SameRows.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SQLITE", "ACCESS", "POSTGRESQL", "MARIADB"})
    void aQueryChoosesRowsAndNamesColumns(Kind kind) throws Exception {
        String location = SameRows.in(kind, folder).location();

        var taken = Taken.from(
                location,
                option(
                        "query",
                        "SELECT autoid AS 編號, news.date FROM news WHERE pagename <> 'a;b' AND autoid = '0001';"));

        assertThat(taken.report().headings()).containsExactly("編號", "date");
        assertThat(taken.texts()).containsExactly(List.of("0001", "1969-08-25"));
    }

    @ParameterizedTest
    @EnumSource(names = {"SQLITE", "ACCESS"})
    void readingLeavesAFileAsItWas(Kind kind) throws Exception {
        Path file = Path.of(SameRows.in(kind, folder).location().replace("jdbc:sqlite:", ""));
        byte[] before = Files.readAllBytes(file);

        Taken.from(kind == Kind.ACCESS ? "jdbc:ucanaccess://" + file + ";memory=true" : file, option("table", "NEWS"));
        Taken.from(file, option("query", "SELECT * FROM news"));

        assertThat(file).hasBinaryContent(before);
        assertThat(folder).isDirectoryNotContaining(other -> !other.equals(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM news",
                "SELECT 1; DELETE FROM news",
                "SELECT * INTO copy FROM news",
                "WITH a AS (SELECT 1) DELETE FROM news RETURNING *"
            })
    void aQueryThatWouldWriteIsRefused(String query) throws Exception {
        for (Kind kind : List.of(Kind.SQLITE, Kind.POSTGRESQL)) {
            var saved = SameRows.in(kind, folder);

            assertThatThrownBy(() -> Taken.from(saved.location(), option("query", query)))
                    .isInstanceOf(Refusal.class);
            assertThat(Taken.from(saved.location(), saved.options()).texts()).isEqualTo(SameRows.ROWS);
        }
    }

    @Test
    void theOnlyTableIsTakenAndAnotherMayBeNamed() throws Exception {
        String url = SameRows.in(Kind.SQLITE, folder).location();
        assertThat(Taken.from(url, SourceOptions.NONE).report().detected()).containsExactly("table news");

        execute(url, "CREATE TABLE \"剪報 \"\"甲\"\"\" AS SELECT 1.0 AS n, x'00ff' AS scan");

        assertThat(Taken.from(url, SourceOptions.NONE).report().detected())
                .containsExactly("main table news", "tables not read (剪報 \"甲\")");
        var taken = Taken.from(url, option("table", "剪報 \"甲\""));
        assertThat(taken.texts()).containsExactly(List.of("1", ""));
        assertThat(taken.report().detected()).containsExactly("binary values in \"scan\" left out");
    }

    @Test
    void aMissingSqliteFileIsNotCreated() {
        assertThatThrownBy(() -> Taken.from("jdbc:sqlite:" + folder.resolve("none.db"), SourceOptions.NONE))
                .hasMessageContaining("no such file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void legacyBytesInSqliteAreNotReadAsGarbage() throws Exception {
        String url = SameRows.in(Kind.SQLITE, folder).location();

        assertThatThrownBy(() -> Taken.from(url, option("query", "SELECT CAST(x'a5c1a5cd' AS TEXT) AS paper")))
                .hasMessageContaining("row 1: the text in column paper is not UTF-8");
    }

    @Test
    void typedValuesAreWrittenPlainly() throws Exception {
        String query =
                "SELECT 1e14::float8, 0.1::real, 1.50, true, timestamp '1989-12-27', timestamp '1989-12-27 10:30', ARRAY['a', 'b'], NULL";

        assertThat(Taken.from(Postgres.url(), option("query", query)).texts())
                .containsExactly(List.of(
                        "100000000000000", "0.1", "1.50", "true", "1989-12-27", "1989-12-27T10:30:00", "a", "b", ""));
    }

    @Test
    void aMysqlUrlIsReadToo() throws Exception {
        String url = SameRows.in(Kind.MARIADB, folder).location().replace("jdbc:mariadb:", "jdbc:mysql:");

        assertThat(Taken.from(url, option("table", "news")).texts()).isEqualTo(SameRows.ROWS);
    }

    @Test
    void aPostgresqlConnectionLostHalfwayIsRefused() throws Exception {
        assertBreaksOff(
                Postgres.url(),
                "SELECT pg_backend_pid() FROM generate_series(1, 5000)",
                "SELECT pg_terminate_backend(%s, 5000)");
    }

    @Test
    void aMariadbConnectionLostHalfwayIsRefused() throws SQLException {
        assertBreaksOff(MariaDb.url(), "SELECT CONNECTION_ID(), REPEAT('x', 1000) FROM seq_1_to_1000000", "KILL %s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://127.0.0.1:%s/news?user=ann&password=s3cret",
                "jdbc:postgresql://127.0.0.1:%s/a/b/c?password=s3cret&sslpassword=s3cret2",
                "postgres://ann:p@s/s3cret@127.0.0.1:%s/news",
                "jdbc:mysql://ann:s3cret@127.0.0.1:%s/news",
                "jdbc:mariadb://127.0.0.1:%s/news?PASSWORD=a&s3cret",
                "jdbc:sqlserver://127.0.0.1:%s;password={a;}}s3cret};databaseName=news;loginTimeout=1;connectRetryCount=0",
                "jdbc:oracle:thin:ann/s3cret@127.0.0.1:%s",
                "http://ann:s3cret@127.0.0.1:%s/oai"
            })
    void aPasswordIsNeverRepeated(String url) throws Exception {
        try (var server = new HangingUpServer()) {
            assertThatThrownBy(() -> {
                        var source = Sources.open(url.formatted(server.port()), SourceOptions.NONE);
                        assertThat(source.describe()).doesNotContain("s3cret");
                        Taken.from(source);
                    })
                    .isInstanceOf(Refusal.class)
                    .hasNoCause()
                    .hasMessageNotContaining("s3cret");
        }
    }

    @Test
    void theLoginMayComeFromTheEnvironment() throws Exception {
        String[] url = SameRows.in(Kind.MARIADB, folder).location().split("\\?.*user=|&password=", -1);

        var right = DatabaseUrl.parse(url[0], Map.of("BAOKU_DB_USER", url[1], "BAOKU_DB_PASSWORD", url[2]));
        var wrong = DatabaseUrl.parse(url[0], Map.of("BAOKU_DB_USER", url[1], "BAOKU_DB_PASSWORD", "s3cret"));

        assertThat(Taken.from(new JdbcReader(right, "news", null)).texts()).isEqualTo(SameRows.ROWS);
        assertThatThrownBy(() -> Taken.from(new JdbcReader(wrong, "news", null)))
                .hasMessageContaining("Access denied")
                .hasMessageNotContaining("s3cret");
    }

    /** The query's first column names its own connection, which is ended when the first row arrives. */
    private static void assertBreaksOff(String url, String query, String endConnection) {
        var sink = new RowSink() {
            @Override
            public void row(Row row) {
                if (row.number() == 1) {
                    execute(url, endConnection.formatted(row.cells().getFirst().text()));
                }
            }

            @Override
            public void deleted(String id) {}
        };

        assertThatThrownBy(() -> Sources.open(url, option("query", query)).read(sink))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("broke off after row");
    }

    private static void execute(String url, String sql) {
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
