package org.baoku.source.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.baoku.files.Lookup;
import org.baoku.files.Photos;
import org.baoku.files.SuppliedFiles;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureFolderTest {
    @TempDir
    Path folder;

    private final List<Row> rows = new ArrayList<>();
    private final List<String> said = new ArrayList<>();

    @Test
    void eachPictureIsARowInTheOrderOfItsNumber() throws IOException {
        put("1969年運動會/10.jpg", "1969年運動會/2.jpg", "港口/舊/碼頭.JPG");
        Files.writeString(folder.resolve("港口/簡介.pdf"), "%PDF-1.4 fictional");
        read();
        assertThat(cells("identifier"))
                .containsExactlyInAnyOrder("1969年運動會/2.jpg", "1969年運動會/10.jpg", "港口/舊/碼頭.JPG", "港口/簡介.pdf");
        assertThat(cells("title")).startsWith("運動會 (2)", "運動會 (10)").contains("碼頭", "簡介");
        assertThat(cells("folder")).contains("港口/舊");
        assertThat(said).contains("title from file names (2) and folder names (2)", "date from folder names (2)");
    }

    @Test
    void systemFilesArePassedOverAndOthersAreNamed() throws IOException {
        put(".hidden.jpg", ".git/a.jpg", "__MACOSX/a.jpg", "@eaDir/a.jpg", "Thumbs.db", "raw.NEF");
        put("archive/files/web/a.jpg");
        Files.writeString(folder.resolve("archive/baoku.toml"), "");
        Files.writeString(folder.resolve("empty.jpg"), "");
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        assertThat(PictureFolder.holdsPictures(folder)).isFalse();
        put("a.jpg");
        read();
        assertThat(cells("file")).containsExactly("a.jpg");
        assertThat(said.getLast()).contains("(4): archive/baoku.toml, empty.jpg, loop, raw.NEF.");
    }

    @Test
    void nameWithTheMarksOfAListIsStillOneFile() throws IOException {
        put("甲、乙;丙/張、李；王|趙.jpg");
        read();
        String file = cells("file").getFirst();
        assertThat(file).doesNotContain("、", ";", "；", "|");
        assertThat(new SuppliedFiles(folder).find(file)).isInstanceOf(Lookup.Found.class);
    }

    @Test
    void folderIsIngestedWithItsPictures(@TempDir Path elsewhere) throws IOException {
        put("民國58年運動會/張、李合照.jpg");
        var archive = new TestArchive(elsewhere);
        var words = new ArrayList<>(List.of("ingest", folder.toString(), "--collection", "p", "--profile", "dc"));
        List.of("subject", "publisher", "format", "rights").forEach(field -> words.add("--default=" + field + "=虛構"));
        assertThat(archive.ok(words.toArray(String[]::new))).contains("1 added");
        assertThat(archive.show("p/民國58年運動會/張､李合照.jpg", "dac")).contains("張、李合照", "1969", "size=thumb");
    }

    private void put(String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), Photos.jpeg());
        }
    }

    private List<String> cells(String heading) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.heading().equals(heading))
                .map(Cell::text)
                .toList();
    }

    private void read() {
        var report = Sources.open(folder, "相簿", SourceOptions.NONE).read(new RowSink() {
            @Override
            public void row(Row row) {
                rows.add(row);
            }

            @Override
            public void deleted(String id) {
                throw new AssertionError(id);
            }
        });
        said.addAll(report.detected());
        report.warnings().stream().map(Bilingual::en).forEach(said::add);
    }
}
