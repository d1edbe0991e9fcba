package org.baoku.imports;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.archive.Failures;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.HarvestSettings;
import org.baoku.config.SettingsEdit;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.baoku.ingest.AutoRemap;
import org.baoku.ingest.Summary;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.plan.Planner.Destination;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the harvests that admins have asked for, and those that {@code baoku.toml} schedules. Each collection has a file
 * with its latest run, and a lock that lets one server at a time make it.
 */
@Internal
public final class Harvests implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Harvests.class);
    private static final int SECONDS_BETWEEN_LOOKS = 30;
    private static final String ENDING = ".json";

    /** A collection that is harvested, or that its first harvest is to start. */
    public record Entry(String collection, String title, HarvestSettings from, Optional<HarvestRun> last) {
        /** When its schedule next has it harvested. */
        public Optional<Instant> next() {
            return Optional.ofNullable(from.every())
                    .map(every -> last.map(run -> run.askedAt().plus(every.interval()))
                            .orElse(Instant.EPOCH));
        }

        public boolean underWay() {
            return last.filter(HarvestRun::underWay).isPresent();
        }
    }

    private final Archive archive;
    private final Runnable afterChange;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("harvest").daemon().factory());

    /** {@code afterChange} is run between a harvest's commit and its being shown as done. */
    public Harvests(Archive archive, Runnable afterChange) {
        this.archive = archive;
        this.afterChange = afterChange;
    }

    public void start() {
        Future<?> unused = worker.scheduleWithFixedDelay(this::runDue, 0, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }

    /** Refuses what is no web address, since a source may also be a file or a database. */
    public static String webAddress(String url) {
        if (!url.matches("(?is)https?://.+")) {
            throw Refusal.of("harvests.notWeb");
        }
        return url;
    }

    public List<Entry> all() {
        Stream<String> run = Stream.ofNullable(folder().toFile().list())
                .flatMap(Stream::of)
                .filter(file -> file.endsWith(ENDING))
                .map(file -> file.substring(0, file.length() - ENDING.length()))
                .sorted();
        return Stream.concat(archive.settings().collections().keySet().stream(), run)
                .distinct()
                .flatMap(name -> find(name).stream())
                .toList();
    }

    /** Has a harvest made as soon as a server is free, unless one is under way for that collection. */
    public void ask(Destination to, HarvestSettings from, String author) {
        webAddress(from.url());
        if (find(to.collection()).filter(Entry::underWay).isEmpty()) {
            save(new HarvestRun(to, from, author, archive.clock().millis(), 0, null));
        }
        worker.execute(this::runDue);
    }

    /** Writes where and how often a collection is harvested into {@code baoku.toml}. Null takes that out. */
    public void settle(String collection, @Nullable HarvestSettings from) {
        Optional<HarvestSettings> given = Optional.ofNullable(from);
        new SettingsSaver(archive)
                .save(SettingsEdit.ofCollection(collection)
                        .set("harvest-url", given.map(HarvestSettings::url).orElse(""))
                        .set("harvest-set", given.map(HarvestSettings::set).orElse(""))
                        .set(
                                "harvest-every",
                                given.map(HarvestSettings::every)
                                        .map(every -> every.name().toLowerCase(Locale.ROOT))
                                        .orElse("")));
    }

    /** Harvests a collection no more. Its records stay. */
    public void forget(Entry entry) {
        try (var unused = lock(entry.collection).orElseThrow(() -> Refusal.of("harvests.isRunning"))) {
            if (archive.findCollection(entry.collection).isPresent()) {
                settle(entry.collection, null);
            }
            Disk.delete(file(entry.collection));
        }
    }

    /** Makes each harvest that is due and that no other server is making. */
    public void runDue() {
        try {
            for (Entry entry : all()) {
                if (isDue(entry) && !worker.isShutdown()) {
                    lock(entry.collection).ifPresent(held -> {
                        try (held) {
                            find(entry.collection).filter(this::isDue).ifPresent(this::run);
                        }
                    });
                }
            }
        } catch (RuntimeException e) {
            LOG.warn("The harvests could not be looked at this time: {}", Failures.explain(e));
        }
    }

    /** One whose first harvest failed has no collection, and so no schedule yet. */
    private boolean isDue(Entry entry) {
        return entry.underWay()
                || (archive.findCollection(entry.collection).isPresent()
                        && entry.next()
                                .filter(next -> !next.isAfter(archive.clock().instant()))
                                .isPresent());
    }

    private Optional<Entry> find(String name) {
        Optional<HarvestRun> last = JsonFiles.load(file(name), HarvestRun.class);
        Optional<Collection> saved = archive.findCollection(name);
        return saved.flatMap(it -> Optional.ofNullable(it.settings().harvest())
                        .map(from -> new Entry(name, it.settings().title(), from, last)))
                .or(() -> last.filter(run -> saved.isEmpty() || run.underWay())
                        .map(run -> new Entry(
                                name, Objects.requireNonNullElse(run.to().title(), name), run.from(), last)));
    }

    private void run(Entry entry) {
        HarvestRun run = entry.last
                .filter(HarvestRun::underWay)
                .orElseGet(() -> new HarvestRun(
                        new Destination(entry.collection, null),
                        entry.from,
                        AutoRemap.AUTHOR,
                        archive.clock().millis(),
                        0,
                        null));
        save(run);
        try {
            Summary summary = new Harvester(archive, run, this::save, worker::isShutdown).harvest();
            if (archive.collection(entry.collection).settings().harvest() == null) {
                settle(entry.collection, run.from());
            }
            afterChange.run();
            save(run.at(
                    0,
                    new HarvestRun.Result(
                            summary.change().orElse(0),
                            summary.added(),
                            summary.updated(),
                            summary.withdrawn(),
                            summary.held(),
                            null)));
        } catch (RuntimeException | VirtualMachineError e) {
            if (!worker.isShutdown()) {
                LOG.warn("The harvest of \"{}\" failed. {}", entry.collection, Failures.explain(e));
                save(run.at(0, new HarvestRun.Result(0, 0, 0, 0, 0, Failures.reason(e))));
            }
        }
    }

    private void save(HarvestRun run) {
        Disk.replace(file(run.to().collection()), JsonFiles.write(run));
    }

    private Optional<ProcessLock> lock(String collection) {
        return ProcessLock.tryAcquire(folder().resolve(collection + ".lock"));
    }

    private Path file(String collection) {
        return folder().resolve(collection + ENDING);
    }

    private Path folder() {
        return archive.folder().resolve("imports").resolve("harvests");
    }

    /** A harvest under way is rolled back. The next start makes it again. */
    @Override
    public void close() {
        worker.shutdownNow();
        try {
            if (!worker.awaitTermination(10, TimeUnit.SECONDS)) {
                LOG.warn("A harvest was still under way when the server stopped.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
