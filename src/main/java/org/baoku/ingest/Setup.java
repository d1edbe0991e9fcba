package org.baoku.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.config.Settings;
import org.baoku.disk.Disk;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.Definition;
import org.baoku.profile.Definitions;
import org.baoku.profile.Profiles;
import org.jspecify.annotations.Nullable;

/**
 * The profile's files and the collection's settings that an ingest brings with it. It runs as if they were saved, and
 * they are saved only with its change.
 */
@Internal
public final class Setup {
    private final Archive archive;
    private final List<Definition> files;
    private final Map<String, String> settings;
    private final List<Optional<Definition>> replaced;
    private final @Nullable Profiles unsavedProfiles;

    /** The settings are those of a new collection's table in {@code baoku.toml}, by their keys. */
    public Setup(Archive archive, List<Definition> files, Map<String, String> settings) {
        this.archive = archive;
        this.files = List.copyOf(files);
        this.settings = settings;
        this.replaced = onDisk();
        this.unsavedProfiles = files.isEmpty()
                ? null
                : new Profiles(
                        new Definitions(archive.folder(), files),
                        archive.settings().baseUrl());
    }

    public static Setup none(Archive archive) {
        return new Setup(archive, List.of(), Map.of());
    }

    /** The paths of the files, from the archive's folder. */
    public List<String> paths() {
        return files.stream().map(Definition::path).toList();
    }

    public Profiles profiles() {
        return unsavedProfiles == null ? archive.profiles() : unsavedProfiles;
    }

    /** The collection as it would be with all this saved. */
    public Collection collection(String name, Intake intake) {
        if (files.isEmpty() && settings.isEmpty()) {
            return archive.collectionWith(name, intake);
        }
        Settings saved = archive.settingsFile().parse(settingsText(name, intake));
        return new Collection(
                saved,
                Objects.requireNonNull(saved.collections().get(name)),
                profiles().get(intake.profile()));
    }

    /** Saves all this with no change to the ledger. */
    public void save(Collection collection) {
        saving(collection.name(), collection.intake(), () -> collection);
    }

    /** Saves all this and then commits. If that fails, every file is put back as it was. */
    <T> T saving(String name, Intake intake, Supplier<T> commit) {
        if (!onDisk().equals(replaced)) {
            throw Refusal.of("plan.changedWhileReading", paths().getFirst());
        }
        try {
            files.reversed().forEach(this::write);
            return archive.settingsFile().saveFor(name, intake, settings, commit);
        } catch (RuntimeException e) {
            for (int i = 0; i < files.size(); i++) {
                Path path = archive.folder().resolve(files.get(i).path());
                replaced.get(i).ifPresentOrElse(this::write, () -> Disk.delete(path));
            }
            throw e;
        } finally {
            archive.refresh();
        }
    }

    private String settingsText(String name, Intake intake) {
        return archive.settingsFile().textWith(name, intake, settings);
    }

    private void write(Definition file) {
        Disk.replace(archive.folder().resolve(file.path()), file.text());
    }

    private List<Optional<Definition>> onDisk() {
        var definitions = new Definitions(archive.folder());
        return files.stream().map(file -> definitions.find(file.path())).toList();
    }
}
