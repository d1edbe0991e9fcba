package org.baoku.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Pattern;
import org.baoku.model.Internal;

/**
 * Writes a file under another name first, so that it is never seen half written. Whoever finishes a file removes its
 * other drafts, which a kill has left; a writer that was in fact still at work on one starts again.
 */
@Internal
public final class Draft {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    public interface Content {
        /** Makes a file that does not exist yet. */
        void writeTo(Path draft) throws IOException;
    }

    private Draft() {}

    /** If the content throws, nothing is left. */
    public static void write(Path file, Content content) throws IOException {
        Path folder = Disk.createFolderOf(file);
        String prefix = "." + file.getFileName() + ".";
        while (true) {
            Path draft = folder.resolve(prefix + UUID.randomUUID());
            try {
                content.writeTo(draft);
                Disk.moveIntoPlace(draft, file);
                break;
            } catch (NoSuchFileException e) {
                if (!draft.toString().equals(e.getFile()) || !Files.exists(file)) {
                    throw e;
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        }
        removeAll(folder, prefix);
    }

    /** Removes the drafts in a folder that no one else is writing to. */
    public static void removeAll(Path folder) {
        removeAll(folder, ".");
    }

    private static void removeAll(Path folder, String prefix) {
        File[] drafts = folder.toFile().listFiles((parent, name) -> name.startsWith(prefix) && isDraft(name, prefix));
        for (File draft : drafts == null ? new File[0] : drafts) {
            // Windows refuses while its writer has it open, who then removes it.
            boolean unused = draft.delete();
        }
    }

    private static boolean isDraft(String name, String prefix) {
        int id = prefix.equals(".") ? name.lastIndexOf('.') + 1 : prefix.length();
        return ID.matcher(name.substring(id)).matches();
    }
}
