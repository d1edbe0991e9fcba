package org.baoku.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.config.Settings;
import org.baoku.config.SettingsFile;
import org.baoku.files.FileStore;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.Offer;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.profile.Definitions;
import org.baoku.profile.Profiles;
import org.baoku.rdf.Iris;
import org.jspecify.annotations.Nullable;

/** An open archive, safe to share between threads. Opening it writes nothing; the ledger is made when first used. */
public final class Archive implements AutoCloseable {
    public static final String LEDGER_FILE = "ledger.db";
    public static final String FILES_FOLDER = "files";

    private record Loaded(String text, Settings settings, String stamp, Profiles profiles) {}

    /** The drift as it was with some settings, after some change. */
    private record Measured(Loaded loaded, long change, Drift drift) {}

    private final Path folder;
    private final Clock clock;
    private final FileStore files;
    private volatile Loaded loaded;
    private volatile @Nullable Ledger ledger;
    private volatile @Nullable Measured measured;

    private Archive(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        this.files = new FileStore(folder.resolve(FILES_FOLDER));
        this.loaded = load(folder, null);
    }

    public static Archive open(Path folder, Clock clock) {
        if (!SettingsFile.in(folder).exists()) {
            throw Refusal.of("archive.notAnArchive", folder.toAbsolutePath().normalize());
        }
        return new Archive(folder, clock);
    }

    /** Opens a folder that need not be an archive yet. Its first ingest makes it one. */
    public static Archive openOrStart(Path folder, Clock clock) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Refusal.of("archive.isAFile", folder);
        }
        return new Archive(folder, clock);
    }

    /** Reads the settings and profiles again if their files have changed. If they are now broken, the old ones stay. */
    public synchronized void refresh() {
        if (!settingsFile().exists() && !settings().collections().isEmpty()) {
            throw Refusal.of("archive.settingsMissing", settingsFile().path());
        }
        Loaded fresh = load(folder, loaded);
        if (!fresh.equals(loaded)) {
            fresh.settings.collections().values().forEach(each -> collection(fresh, each));
            loaded = fresh;
        }
    }

    private static Loaded load(Path folder, @Nullable Loaded old) {
        var file = SettingsFile.in(folder);
        var definitions = new Definitions(folder);
        String text = file.text();
        String stamp = definitions.stamp();
        Settings settings = old != null && old.text.equals(text) ? old.settings : file.parse(text);
        // A profile's own fields are minted under the base URL.
        return old != null && old.stamp.equals(stamp) && old.settings.baseUrl().equals(settings.baseUrl())
                ? new Loaded(text, settings, stamp, old.profiles)
                : new Loaded(text, settings, stamp, new Profiles(definitions, settings.baseUrl()));
    }

    public Path folder() {
        return folder;
    }

    public Clock clock() {
        return clock;
    }

    public Settings settings() {
        return loaded.settings;
    }

    public SettingsFile settingsFile() {
        return SettingsFile.in(folder);
    }

    public Profiles profiles() {
        return loaded.profiles;
    }

    public FileStore files() {
        return files;
    }

    public Iris iris() {
        return new Iris(settings().baseUrl());
    }

    public List<Collection> collections() {
        return collections(loaded);
    }

    private static List<Collection> collections(Loaded now) {
        return now.settings.collections().values().stream()
                .map(each -> collection(now, each))
                .toList();
    }

    /** The collections that are harvested, exported to the union catalogue and put in feeds. */
    public List<Collection> catalogued() {
        return collections().stream()
                .filter(collection -> collection.profile().unionCatalog())
                .toList();
    }

    /**
     * As {@link #catalogued}, but without waiting for the next {@link #refresh} to learn of a collection that another
     * process has just started. A harvest that passed over its records would never come back for them.
     */
    public List<Collection> cataloguedNow() {
        if (!drift().removed().isEmpty()) {
            refresh();
        }
        return catalogued();
    }

    /** Where the ledger does not follow the settings and profiles. It costs one look-up while neither changes. */
    @Internal
    public Drift drift() {
        long change = ledger().history().lastChange();
        Loaded now = loaded;
        Measured last = measured;
        if (last == null || last.change != change || !last.loaded.equals(now)) {
            last = new Measured(now, change, Drift.between(collections(now), ledger().holdings()));
            measured = last;
        }
        return last.drift;
    }

    public Optional<Collection> findCollection(String name) {
        Loaded now = loaded;
        return Optional.ofNullable(now.settings.collections().get(name)).map(each -> collection(now, each));
    }

    public Collection collection(String name) {
        return findCollection(name)
                .orElseThrow(() -> Refusal.of(
                        "archive.noSuchCollection",
                        name,
                        settingsFile().path(),
                        Spelling.suggestion(name, settings().collections().keySet())));
    }

    /** The collection as it would be with these settings saved, whether or not it exists yet. */
    public Collection collectionWith(String name, Intake intake) {
        Loaded now = loaded;
        var saved = now.settings.collections().get(name);
        return collection(
                now,
                saved == null
                        ? CollectionSettings.withDefaults(name, now.settings.name(), intake)
                        : saved.with(intake));
    }

    private static Collection collection(Loaded loaded, CollectionSettings settings) {
        return new Collection(
                loaded.settings, settings, loaded.profiles.get(settings.intake().profile()));
    }

    /** Saves a collection's settings and then commits. If the commit fails, the file is put back as it was. */
    public <T> T savingSettings(String collection, Intake intake, Supplier<T> commit) {
        try {
            return settingsFile().saveFor(collection, intake, commit);
        } finally {
            refresh();
        }
    }

    public Refusal noSuchRecord(RecordKey key) {
        return Refusal.of("archive.noSuchRecord", collection(key.collection()).name(), key.id());
    }

    /** True also if it has had one that is now missing, which {@link #ledger} then refuses. */
    public boolean hasLedger() {
        return settings().ledger() != null || new LedgerPlace(folder).isUsed();
    }

    public Ledger ledger() {
        Ledger open = ledger;
        return open != null ? open : openLedger();
    }

    private synchronized Ledger openLedger() {
        if (ledger == null) {
            Ledger opened = new LedgerPlace(folder).open(settings().ledger(), clock);
            try {
                opened.adopt(this::formerOffer);
            } catch (RuntimeException e) {
                opened.close();
                throw e;
            }
            ledger = opened;
        }
        return ledger;
    }

    /** If its settings are gone or broken, it is taken to have been harvested: a needless tombstone does no harm. */
    private Offer formerOffer(String name) {
        try {
            return collection(name).offer();
        } catch (Refusal unknown) {
            return new Offer(settings().repositoryId(), Collection.HARVESTED, name, List.of());
        }
    }

    @Override
    public synchronized void close() {
        if (ledger != null) {
            ledger.close();
        }
    }
}
