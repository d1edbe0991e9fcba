package org.baoku.scantext;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.files.SuppliedFiles;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;
import org.baoku.source.file.SourceFile;

/** Finds and reads the files of text that lie beside the scans of a supplied folder. It serves one thread. */
@Internal
public final class Sidecars {
    /**
     * What lay beside one scan.
     *
     * @param texts those of the most trusted file that has any
     * @param faults each names its file
     * @param broken a file could not be read at all
     */
    public record Reading(List<PageText> texts, List<Bilingual> faults, boolean broken) {
        public static final Reading NOTHING = new Reading(List.of(), List.of(), false);
    }

    private final SuppliedFiles supplied;
    private final Map<String, Boolean> isFolder = new HashMap<>();

    public Sidecars(SuppliedFiles supplied) {
        this.supplied = supplied;
    }

    /** Those of a folder's other files that are not the text of any of its scans. All are named by their paths in it. */
    public static List<String> leftOver(Path folder, List<String> scans, List<String> others) {
        if (others.stream().noneMatch(SidecarNames::endsAsText)) {
            return others;
        }
        var sidecars = new Sidecars(new SuppliedFiles(folder));
        Set<Path> texts = scans.stream()
                .flatMap(scan -> sidecars.find(scan).stream())
                .map(sidecar -> sidecar.file().path())
                .collect(Collectors.toSet());
        return others.stream()
                .filter(other ->
                        sidecars.supplied.locate(other).filter(texts::contains).isEmpty())
                .toList();
    }

    /** A file without a page that can be shown has no text. */
    public Reading read(StoredFile scan) {
        var faults = new ArrayList<Bilingual>();
        boolean broken = false;
        for (Sidecar sidecar : scan.hasPicture() ? find(scan.name()) : List.<Sidecar>of()) {
            try {
                List<PageText> texts = sidecar.read(scan, faults::add);
                if (!texts.isEmpty()) {
                    return new Reading(texts, faults, broken);
                }
            } catch (Refusal refusal) {
                faults.add(refusal.reason());
                broken = true;
            }
        }
        return new Reading(List.of(), faults, broken);
    }

    /** The most trusted first, and of those the nearest. */
    private List<Sidecar> find(String scan) {
        var names = new ArrayList<String>();
        for (String folder : SidecarNames.folders(scan)) {
            if (isFolder.computeIfAbsent(
                    folder,
                    name -> supplied.locate(name).filter(Files::isDirectory).isPresent())) {
                SidecarNames.files(scan).forEach(file -> names.add(folder + file));
            }
        }
        names.addAll(SidecarNames.inOwnFolder(scan));
        var found = new LinkedHashMap<Path, Optional<Sidecar>>();
        for (String name : names) {
            supplied.locate(name)
                    .filter(Files::isRegularFile)
                    .ifPresent(path ->
                            found.computeIfAbsent(path, fresh -> Sidecar.of(new SourceFile(path, Text.xmlSafe(name)))));
        }
        return found.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Sidecar::origin))
                .toList();
    }
}
