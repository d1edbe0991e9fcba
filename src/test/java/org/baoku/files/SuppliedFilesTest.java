package org.baoku.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuppliedFilesTest {
    @TempDir
    Path root;

    private Path dir;

    @BeforeEach
    void makeFolders() throws IOException {
        dir = root.resolve("scans");
        Files.createDirectories(dir.resolve("box"));
        Files.writeString(dir.resolve("box/a.pdf"), "%PDF-");
        Files.writeString(root.resolve("outside.pdf"), "%PDF-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "tiff"})
    void kindIsToldByContent(String format) throws IOException {
        Files.write(dir.resolve("scan.pdf"), Scans.bytes(format));

        assertThat(found("scan.pdf"))
                .extracting(StoredFile::mediaType, StoredFile::width, StoredFile::height)
                .containsExactly("image/" + format, 80, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box/a.pdf", "box\\a.pdf", "./box//a.pdf", "BOX/A.PDF"})
    void fileKeepsTheNameThatTheRowGave(String name) {
        assertThat(found(name))
                .isEqualTo(new StoredFile(
                                name,
                                "38523c087796e5d5dd1cf9bad1fb026781a838dd9dd2cf8af58b9f6502a46778",
                                5,
                                "application/pdf",
                                0,
                                0)
                        .with(new FileContents(List.of(), List.of(new Flaw(0, Cause.UNDECODABLE)), false)));
    }

    @Test
    void accentsMatchHoweverTheyAreComposed() throws IOException {
        Files.writeString(dir.resolve(Normalizer.normalize("thư mẹ.pdf", Normalizer.Form.NFD)), "%PDF-");

        assertThat(found("Thư Mẹ.pdf").size()).isEqualTo(5);
    }

    @Test
    void twoNearMatchesAreNotGuessedBetween() throws IOException {
        assumeFalse(Files.exists(dir.resolve("box/A.pdf")), "this file system ignores case");
        Files.writeString(dir.resolve("box/A.pdf"), "%PDF-2");

        assertThat(found("box/A.pdf").size()).isEqualTo(6);
        assertThat(cause("box/a.PDF")).contains("several");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.pdf",
                "box/../../outside.pdf",
                "..\\outside.pdf",
                "C:a.pdf",
                "\\box\\a.pdf",
                "a\0.pdf"
            })
    void nameCannotLeaveTheFolder(String name) {
        assertThat(cause(name)).contains("does not lie within");
    }

    @Test
    void absolutePathIsUnusable() {
        assertThat(cause(root.resolve("outside.pdf").toString())).contains("does not lie within");
    }

    @Test
    void linksAreFollowedOnlyWithinTheFolder() throws IOException {
        Files.createSymbolicLink(dir.resolve("in.pdf"), dir.resolve("box/a.pdf"));
        Files.createSymbolicLink(dir.resolve("out.pdf"), root.resolve("outside.pdf"));
        Files.createSymbolicLink(dir.resolve("up"), root);

        assertThat(found("in.pdf").size()).isEqualTo(5);
        assertThat(cause("OUT.pdf")).contains("does not lie within");
        assertThat(cause("up/outside.pdf")).contains("does not lie within");
    }

    @Test
    void otherKindsAndFoldersAreUnusable() throws IOException {
        Files.writeString(dir.resolve("page.jpg"), "<html>");

        assertThat(cause("page.jpg")).contains("page.jpg", "not a JPEG");
        assertThat(cause("box")).contains("not a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.pdf", "crate/a.pdf", "box/a.pdf/more"})
    void absentFileIsMissing(String name) {
        assertThat(new SuppliedFiles(dir).find(name)).isEqualTo(new Lookup.Missing());
    }

    @Test
    void folderMustExist() {
        assertThatThrownBy(() -> new SuppliedFiles(root.resolve("typo")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("typo is not a folder");
    }

    private StoredFile found(String name) {
        return ((Lookup.Found) new SuppliedFiles(dir).find(name)).file().described();
    }

    private String cause(String name) {
        return ((Lookup.Unusable) new SuppliedFiles(dir).find(name)).cause().en();
    }
}
