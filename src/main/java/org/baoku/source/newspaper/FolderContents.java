package org.baoku.source.newspaper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.baoku.source.pictures.Listing;
import org.baoku.source.pictures.PictureFolder;

/**
 * What a folder holds, at any depth. Nothing else is ever opened, so no name in a METS file leads out of it.
 *
 * @param scans what is a picture or a PDF, or is named as one, so that a damaged page keeps its place
 * @param links what is no plain file within the folder
 */
record FolderContents(List<Entry> scans, List<Entry> others, List<String> links, List<String> unreadable) {
    static FolderContents of(Path folder) {
        var contents = new FolderContents(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Listing.forEachFile(
                folder, file -> contents.add(folder, file), place -> contents.unreadable.add(name(folder, place)));
        return contents;
    }

    private void add(Path folder, Path file) {
        var entry = new Entry(file, name(folder, file));
        try {
            if (!Files.isRegularFile(file)
                    || (Files.isSymbolicLink(file) && !file.toRealPath().startsWith(folder.toRealPath()))) {
                links.add(entry.name());
            } else if (PageFormats.isNamedAsScan(entry) || (!isText(entry) && PictureFolder.isPicture(folder, file))) {
                scans.add(entry);
            } else {
                others.add(entry);
            }
        } catch (IOException e) {
            unreadable.add(entry.name());
        }
    }

    static boolean isText(Entry entry) {
        return entry.extension().matches("xml|alto|hocr|html?|txt");
    }

    private static String name(Path folder, Path file) {
        var name = new StringJoiner("/");
        folder.relativize(file).forEach(step -> name.add(step.toString()));
        return name.toString();
    }
}
