package org.baoku.source.relations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.spannm.jackcess.ColumnBuilder;
import io.github.spannm.jackcess.DataType;
import io.github.spannm.jackcess.Database.FileFormat;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.RelationshipBuilder;
import io.github.spannm.jackcess.TableBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.baoku.model.Refusal;
import org.baoku.source.SourceOptions;
import org.baoku.source.Taken;
import org.baoku.source.rows.Choices;
import org.baoku.testing.MariaDb;
import org.baoku.testing.Postgres;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All values are fictional. */
class WholeDatabaseTest {
    private static final String MUSEUM = """
            CREATE TABLE places (id INT PRIMARY KEY, name VARCHAR(50));
            CREATE TABLE people (id INT PRIMARY KEY, first_name VARCHAR(50), last_name VARCHAR(50), birth_place_id INT, password VARCHAR(50));
            CREATE TABLE shelves (code VARCHAR(9) PRIMARY KEY, label VARCHAR(50));
            CREATE TABLE works (id INT PRIMARY KEY, title VARCHAR(50), pages INT, kept VARCHAR(9), FOREIGN KEY (kept) REFERENCES shelves (code));
            CREATE TABLE credits (work_id INT, person_id INT, role VARCHAR(50), seq INT);
            CREATE TABLE pages (id INT PRIMARY KEY, work_id INT, file VARCHAR(50), caption VARCHAR(50));
            CREATE TABLE settings (name VARCHAR(50));
            CREATE VIEW all_works AS SELECT * FROM works;
            INSERT INTO places VALUES (1, 'Northport');
            INSERT INTO people VALUES (1, 'Ann', 'Lin', 1, 'secret'), (2, 'Bo', 'Wu', NULL, 'secret');
            INSERT INTO shelves VALUES ('S1', 'Strongroom');
            INSERT INTO works VALUES (1, 'Pier', 2, 'S1'), (2, 'Tower', 1, NULL);
            INSERT INTO credits VALUES (1, 2, 'printer', 2), (2, 9, 'artist', 1), (1, 1, 'artist', 1);
            INSERT INTO pages VALUES (1, 1, 'a.jpg', 'Front'), (2, 1, 'b.jpg', 'Back'), (3, 1, 'c.jpg', NULL);
            INSERT INTO settings VALUES ('x')
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL", "MariaDB"})
    void lookupsLinksAndChildrenComeInTheMainTablesRows(String kind) throws Exception {
        String url = create(
                switch (kind) {
                    case "PostgreSQL" -> Postgres.newDatabase();
                    case "MariaDB" -> emptyMariaDb();
                    default -> sqlite();
                },
                MUSEUM);

        var taken = Taken.from(url, SourceOptions.NONE);

        assertThat(taken.report().detected().toString().replace("public.", ""))
                .isEqualTo(
                        "[main table works (with shelves, credits, people, places, pages), tables not read (settings)]");
        assertThat(taken.cells(0))
                .containsExactly(
                        "id=1",
                        "title=Pier",
                        "pages=2",
                        "kept=Strongroom",
                        "kept.code=S1",
                        "person.role=artist",
                        "person=Ann Lin",
                        "person.birth_place=Northport",
                        "person.role=printer",
                        "person=Bo Wu",
                        "pages.file=a.jpg",
                        "pages.caption=Front",
                        "pages.file=b.jpg",
                        "pages.caption=Back",
                        "pages.file=c.jpg");
        assertThat(taken.cells(1))
                .containsExactly("id=2", "title=Tower", "pages=1", "person.role=artist", "person_id=9");
        assertThat(taken.warnings())
                .singleElement()
                .asString()
                .contains("row 2: a value of", "credits.person_id names no row");
        assertThat(Taken.from(url, Taken.option("table", "works")).report().headings())
                .containsExactly("id", "title", "pages", "kept");
    }

    @Test
    void chineseNamesShowTheKeysWhereNoneIsDeclared() throws Exception {
        String url = create(sqlite(), """
                CREATE TABLE 典藏資料表 (典藏編號, 品名, 年代, 類別代碼, 出土地點編號);
                CREATE TABLE 類別 (代碼, 類別名稱);
                CREATE TABLE 地點 (編號, 地名, 縣市);
                CREATE TABLE 作者 (作者編號, 姓名, 電話);
                CREATE TABLE 典藏作者 (典藏編號, 作者編號);
                CREATE TABLE 典藏關鍵字 (典藏編號, 關鍵字);
                INSERT INTO 典藏資料表 VALUES ('A1', '陶罐', 1950, 'C', '7');
                INSERT INTO 類別 VALUES ('C', '陶器'), ('W', '木器');
                INSERT INTO 地點 VALUES (7, '虛構村', '虛構縣');
                INSERT INTO 作者 VALUES (1, '林甲', '000'), (2, '吳乙', NULL);
                INSERT INTO 典藏作者 VALUES ('A1', 2), ('A1', 1);
                INSERT INTO 典藏關鍵字 VALUES ('A1', '炊具'), ('A1', '紅陶')
                """);

        assertThat(Taken.from(url, SourceOptions.NONE).cells(0))
                .containsExactly(
                        "典藏編號=A1",
                        "品名=陶罐",
                        "年代=1950",
                        "類別=陶器",
                        "類別.代碼=C",
                        "出土地點=虛構村",
                        "出土地點.縣市=虛構縣",
                        "作者=吳乙",
                        "作者=林甲",
                        "作者.電話=000",
                        "關鍵字=炊具",
                        "關鍵字=紅陶");
    }

    @Test
    void keysMayBeCompositeOrLeadBackToTheirOwnTable() throws Exception {
        String url = create(sqlite(), """
                CREATE TABLE Boxes (room, number, label, PRIMARY KEY (room, number));
                CREATE TABLE tblItems (ItemID PRIMARY KEY, Title, ParentID, r, n, FOREIGN KEY (r, n) REFERENCES boxes);
                INSERT INTO Boxes VALUES (1, 2, 'Blue'), (2, 1, 'Red');
                INSERT INTO tblItems VALUES (1, 'Album', NULL, 2, 1), (2, 'Leaf', 1, 1, 2)
                """);

        assertThat(Taken.from(url, SourceOptions.NONE).cells(1))
                .containsExactly(
                        "ItemID=2", "Title=Leaf", "Parent=Album", "Boxes=Blue", "Boxes.room=1", "Boxes.number=2");
    }

    @Test
    void twoEquallyLikelyTablesAreOfferedAndEitherIsReadWithItsLookups() throws Exception {
        String url = create(sqlite(), """
                CREATE TABLE photos (id, title, taken, place_id);
                CREATE TABLE letters (id, title, sent, place_id);
                CREATE TABLE places (id, name);
                INSERT INTO photos VALUES (1, 'Pier', 1950, 1);
                INSERT INTO letters VALUES (1, 'To Ann', 1951, 1);
                INSERT INTO places VALUES (1, 'Northport')
                """);

        var refusal = catchThrowableOfType(Refusal.class, () -> Taken.from(url, SourceOptions.NONE));

        var choices = Choices.of(refusal).orElseThrow();
        assertThat(refusal).hasMessageContaining("letters (1 row), photos (1 row). Choose one with --main-table");
        assertThat(choices.option()).isEqualTo("--main-table");
        assertThat(choices.choices()).containsExactly("letters", "photos");
        var chosen = Taken.from(url, SourceOptions.NONE.withMainTable("photos"));
        assertThat(chosen.cells(0)).contains("title=Pier", "place=Northport");
        assertThat(Taken.from(url, Taken.expecting("id", "title", "taken", "place")))
                .isEqualTo(chosen);
    }

    @Test
    void anAccessFilesRelationshipsAreFollowed() throws IOException {
        Path file = folder.resolve("a.accdb");
        try (var access = new DatabaseBuilder()
                .withPath(file)
                .withFileFormat(FileFormat.V2010)
                .create()) {
            var people = new TableBuilder("人物")
                    .addColumn(new ColumnBuilder("編號", DataType.LONG))
                    .addColumn(new ColumnBuilder("姓名", DataType.TEXT))
                    .withPrimaryKey("編號")
                    .toTable(access);
            var photos = new TableBuilder("照片")
                    .addColumn(new ColumnBuilder("題名", DataType.TEXT))
                    .addColumn(new ColumnBuilder("攝影者", DataType.LONG))
                    .toTable(access);
            people.addRow(1, "林甲");
            photos.addRow("碼頭", 1);
            new RelationshipBuilder("人物", "照片").addColumns("編號", "攝影者").toRelationship(access);
        }

        assertThat(Taken.from(file).cells(0)).containsExactly("題名=碼頭", "攝影者=林甲");
    }

    @Test
    void aRealMuseumsDatabaseGivesItsArtworks() {
        var taken = Taken.from(Shared.file("catalogues/cleveland-artworks.db"));

        assertThat(taken.rows()).hasSize(100);
        assertThat(taken.report().headings())
                .startsWith("id", "accession_number", "title", "tombstone", "creator", "creator.role", "department");
        assertThat(taken.cells(0))
                .contains("creator.role=printer")
                .anyMatch(cell -> cell.startsWith("creator=Frederick Reynolds"));
    }

    /** Other tests keep a table in the process's own database. */
    private static String emptyMariaDb() throws SQLException {
        String url = MariaDb.url();
        String name = "baoku_whole_" + ProcessHandle.current().pid();
        create(url, "CREATE OR REPLACE DATABASE " + name);
        return url.replaceFirst("/\\w+\\?", "/" + name + "?");
    }

    private String sqlite() {
        return "jdbc:sqlite:" + folder.resolve("a.db");
    }

    private static String create(String url, String script) throws SQLException {
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            for (String sql : script.split(";", -1)) {
                statement.execute(sql);
            }
        }
        return url;
    }
}
