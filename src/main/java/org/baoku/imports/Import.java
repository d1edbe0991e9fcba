package org.baoku.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.files.ZipUnpacker;
import org.baoku.ingest.Ingest;
import org.baoku.lift.ColumnBinding;
import org.baoku.source.Source;
import org.baoku.source.Sources;
import org.jspecify.annotations.Nullable;

/** An uploaded table with its files, and the runs that have been made of it. */
public record Import(Archive archive, Path folder, Label label) {
    private static final String LABEL = "import.json";
    private static final String TABLE = "table";

    /**
     * What was uploaded, by whom, and for which collection.
     *
     * @param fileName only ever shown: the table is opened by a path of Baoku's own
     * @param files where the ZIP's files are within the folder, if there was one
     */
    public record Label(
            String author,
            String fileName,
            String collection,
            String profile,
            @Nullable String files) {}

    /** Takes over an uploaded table, and unpacks its ZIP. If that is refused, nothing stays. */
    public static Import start(Archive archive, Label label, Path table, @Nullable Path zip) throws IOException {
        Ingest.collection(archive, label.collection, Intake.of(label.profile));
        Path folder = new Trays(archive).create();
        try {
            Files.move(table, folder.resolve(TABLE));
            String files = zip == null
                    ? null
                    : folder.relativize(new ZipUnpacker().unpack(zip, folder.resolve("files")))
                            .toString();
            var whole = new Label(label.author, label.fileName, label.collection, label.profile, files);
            Disk.replace(folder.resolve(LABEL), Json.write(whole));
            return new Import(archive, folder, whole);
        } catch (IOException | RuntimeException e) {
            Disk.delete(folder);
            throw e;
        }
    }

    public static Optional<Import> find(Archive archive, String id) {
        return new Trays(archive).find(id).flatMap(folder -> in(archive, folder));
    }

    /** Someone's imports that have not been cleared away, newest first. */
    public static List<Import> by(Archive archive, String author) {
        return new Trays(archive)
                .all().stream()
                        .flatMap(folder -> in(archive, folder).stream())
                        .filter(each -> each.label.author.equals(author))
                        .toList();
    }

    private static Optional<Import> in(Archive archive, Path folder) {
        return Json.load(folder.resolve(LABEL), Label.class).map(label -> new Import(archive, folder, label));
    }

    public String id() {
        return Trays.nameOf(folder);
    }

    /** The plan that changes none of the collection's settings, and keeps what the table lacks. */
    public Plan planFor(Plan.Part part) {
        return new Plan(part, Intake.of(label.profile), true);
    }

    /** The collection as it would be after an import by a plan. */
    public Collection collection(Plan plan) {
        return Ingest.collection(archive, label.collection, plan.options());
    }

    public Source open(Plan plan) {
        return Sources.open(
                folder.resolve(TABLE),
                label.fileName,
                plan.part().toOptions(new ColumnBinding(collection(plan))::knows));
    }

    /** The newest run that has said how it stands. */
    public Optional<Run> lastRun() {
        return Stream.iterate(run(1), Run::exists, run -> run(run.number() + 1)).reduce((earlier, later) -> later);
    }

    Run run(int number) {
        return new Run(folder.resolve("run-" + number), number, archive.clock());
    }

    @Nullable
    Path files() {
        return label.files == null ? null : folder.resolve(label.files);
    }
}
