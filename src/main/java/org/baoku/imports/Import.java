package org.baoku.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.files.ZipUnpacker;
import org.baoku.ingest.Ingest;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.plan.Planner;
import org.baoku.plan.Wishes;
import org.baoku.source.Source;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.source.graph.GraphSources;
import org.baoku.tableprofile.TableProfile;
import org.jspecify.annotations.Nullable;

/** An uploaded table with its files, and the runs that have been made of it. */
public record Import(Archive archive, Path folder, Label label) {
    private static final String LABEL = "import.json";
    private static final String PLAN = "plan.json";

    /** A file, or a folder of pictures. */
    static final String TABLE = "table";

    /**
     * What was uploaded, by whom, and for which collection.
     *
     * @param fileName only ever shown: the table is opened by a path of Baoku's own
     * @param collection empty until it has been worked out
     * @param profile empty to have a new collection's worked out
     * @param files where the scans are within the folder, if there are any
     * @param title what readers are to call a new collection
     */
    public record Label(
            String author,
            String fileName,
            String collection,
            String profile,
            @Nullable String files,
            @Internal @Nullable String title) {
        @Internal
        public Label {}

        public Label(String author, String fileName, String collection, String profile, @Nullable String files) {
            this(author, fileName, collection, profile, files, null);
        }
    }

    /** Takes over an uploaded table, and unpacks its ZIP. If that is refused, nothing stays. */
    public static Import start(Archive archive, Label label, Path table, @Nullable Path zip) throws IOException {
        Ingest.collection(archive, label.collection, Intake.of(label.profile));
        Path folder = new Trays(archive).create();
        try {
            Files.move(table, folder.resolve(TABLE));
            Import upload = labelled(archive, folder, label);
            return zip == null
                    ? upload.withFiles(null)
                    : upload.withFiles(new ZipUnpacker().unpack(zip, folder.resolve("files")));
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
        return JsonFiles.load(folder.resolve(LABEL), Label.class).map(label -> new Import(archive, folder, label));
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
        return open(plan.part(), isGuessed() ? saved().orElse(null) : collection(plan));
    }

    /** Whether its columns get roles, as against being matched to those of a built-in or hand-made profile. */
    @Internal
    public boolean isGuessed() {
        return saved().map(collection -> TableProfile.isOne(collection.profile()))
                .orElse(label.profile.isEmpty());
    }

    /** Its collection, unless that is still to be started or worked out. */
    @Internal
    public Optional<Collection> saved() {
        return archive.findCollection(label.collection);
    }

    /** What readers call its collection. */
    @Internal
    public String title() {
        return saved().map(collection -> collection.settings().title())
                .orElse(Objects.requireNonNullElse(label.title, label.collection));
    }

    @Internal
    public Plan.Target target() {
        return new Plan.Target(label.collection, saved().isEmpty());
    }

    /** Sends it to a collection. The profile is for a new one, and may be empty. */
    @Internal
    public Import into(Planner.Destination to, String profile) {
        String its = archive.findCollection(to.collection())
                .map(saved -> saved.profile().name())
                .orElse(profile);
        return labelled(
                archive,
                folder,
                new Label(label.author, label.fileName, to.collection(), its, label.files, to.title()));
    }

    /** What was last chosen for it. Of what was chosen for another collection or profile, only the part is kept. */
    @Internal
    public Plan plan() {
        return JsonFiles.load(folder.resolve(PLAN), Plan.class)
                .map(plan -> isAimedAsNow(plan) ? plan : planFor(plan.part()))
                .orElseGet(() -> planFor(Plan.Part.ANY));
    }

    /** Whether a plan was made for the collection and the profile that it has now. */
    @Internal
    public boolean isAimedAsNow(Plan plan) {
        return (plan.target() == null || target().equals(plan.target()))
                && plan.options().profile().equals(label.profile);
    }

    /** Keeps what has been chosen, so that it outlasts a session. */
    @Internal
    public Plan remember(Plan plan) {
        Plan aimed = plan.aimedAt(target());
        Disk.replace(folder.resolve(PLAN), JsonFiles.write(aimed));
        return aimed;
    }

    /** Does some work with the planner of one part of it. */
    @Internal
    public <T> T planning(Planners planners, Plan.Part part, Function<Planner, T> work) {
        return planners.with(id() + part + isGuessed(), () -> new Planner(archive, known -> open(part, known)), work);
    }

    @Internal
    public Wishes wishes(Plan plan) {
        return new Wishes(
                label.collection.isEmpty() ? null : label.collection,
                label.title,
                plan.options(),
                List.of(),
                List.of(),
                plan.revision());
    }

    /** Whether it is a folder, which brings its own files. */
    @Internal
    public boolean isFolder() {
        return Files.isDirectory(folder.resolve(TABLE));
    }

    static Import labelled(Archive archive, Path folder, Label label) {
        Disk.replace(folder.resolve(LABEL), JsonFiles.write(label));
        return new Import(archive, folder, label);
    }

    Import withFiles(@Nullable Path scans) {
        String files = scans == null ? null : folder.relativize(scans).toString();
        return labelled(
                archive,
                folder,
                new Label(label.author, label.fileName, label.collection, label.profile, files, label.title));
    }

    /** Where roles are guessed, a database's chosen table is read with those that it links to. */
    private Source open(Plan.Part part, @Nullable Collection collection) {
        Path table = folder.resolve(TABLE);
        Predicate<String> known = collection == null ? heading -> false : new ColumnBinding(collection)::knows;
        SourceOptions options = part.toOptions(known);
        if (!isGuessed()) {
            return Sources.open(table, label.fileName, options);
        }
        if (GraphSources.isGraph(table)) {
            throw Refusal.of("import.isGraph", label.fileName);
        }
        try {
            return Sources.open(
                    table,
                    label.fileName,
                    new Plan.Part(part.sheet(), "", part.encoding())
                            .toOptions(known)
                            .withMainTable(options.table()));
        } catch (Refusal noDatabase) {
            return Sources.open(table, label.fileName, options);
        }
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
