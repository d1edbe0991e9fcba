package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.files.Pdfs;
import org.baoku.files.Photos;
import org.baoku.ledger.ChangeNote;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWorkTest {
    @TempDir
    Path folder;

    private TestArchive archive;
    private IngestRequest request;

    @BeforeEach
    void supply() throws IOException {
        archive = new TestArchive(folder.resolve("archive"));
        Files.write(folder.resolve("a.jpg"), Photos.jpeg());
        Files.write(
                folder.resolve("b.pdf"), Pdfs.of(pdf -> Pdfs.typeset(pdf, "BT /Latin 12 Tf 9 9 Td (Fiction) Tj ET")));
        Path table = archive.write("scans.csv", """
                identifier,title,subject,publisher,format,rights,file
                1,虛構,虛構,虛構,虛構,虛構,a.jpg;b.pdf
                2,虛構,虛構,虛構,虛構,虛構,a.jpg
                """);
        archive.ingestNews(TestArchive.news("1", "580825", "虛構"));
        var source = Sources.open(table.toString(), SourceOptions.NONE);
        request = new IngestRequest(source, "scans", Intake.of("dc"), folder, Set.of(), "tester", List.of());
    }

    @Test
    void copiesAreMadeWhileOthersMayWriteAndNothingIsDecodedInTheTurn() {
        try (var open = archive.open()) {
            var totals = new HashSet<Long>();
            new Ingest(open, request, new Observer() {
                        @Override
                        public void files(long done, long total) {
                            totals.add(total);
                            var note = new ChangeNote(ChangeNote.Kind.EDIT, "meanwhile", "tester");
                            open.ledger()
                                    .begin(note, () -> {
                                        throw new AssertionError("The turn is held");
                                    })
                                    .close();
                        }

                        @Override
                        public void expect(long records) {
                            assertThat(copies()).hasSize(2);
                            Disk.delete(archive.folder().resolve("files/web"));
                        }
                    })
                    .run();

            assertThat(totals).containsExactly(2L);
            assertThat(archive.folder().resolve("files/web")).doesNotExist();
            assertThat(archive.show("scans/1", "ttl")).contains("Fiction");
        }
    }

    @Test
    void ingestThatWasStoppedKeepsItsCopiesAndGoesOnFromThere() throws IOException {
        try (var open = archive.open()) {
            var stopped = new Ingest(open, request, new Observer() {
                @Override
                public void files(long done, long total) {
                    if (done == total) {
                        throw new CancellationException();
                    }
                }
            });
            assertThatThrownBy(stopped::run).isInstanceOf(CancellationException.class);
            for (Path copy : copies()) {
                Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
            }

            assertThat(new Ingest(open, request, Observer.NONE).run().summary().added())
                    .isEqualTo(2);
            assertThat(copies()).hasSize(2).allMatch(copy -> copy.toFile().lastModified() == 0);
        }
    }

    private List<Path> copies() {
        try (var files = Files.walk(archive.folder().resolve("files/web"))) {
            return files.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
