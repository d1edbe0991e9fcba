package org.baoku.web.admin.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.baoku.config.Appearance;
import org.baoku.disk.Disk;
import org.baoku.files.Logo;
import org.baoku.model.Digest;

/** The uploaded logos of an archive's folder. Each has a name of its own, so none shows until the settings name it. */
record LogoFiles(Path archive) {
    /** Gives the value for the setting. */
    String keep(Path upload) {
        byte[] png = Logo.png(upload);
        String name = Appearance.FOLDER + "/logo-" + new Digest().add(png).hex().substring(0, 12) + ".png";
        Path file = archive.resolve(name);
        Path draft = Disk.createFolderOf(file).resolve("." + UUID.randomUUID());
        try {
            Disk.moveIntoPlace(Files.write(draft, png), file);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        } finally {
            Disk.delete(draft);
        }
    }

    /** A picture that somebody has put there by hand stays. */
    void removeAllBut(String kept) {
        String[] names = archive.resolve(Appearance.FOLDER).toFile().list();
        for (String name : names == null ? new String[0] : names) {
            String path = Appearance.FOLDER + "/" + name;
            if (name.matches("logo-\\p{XDigit}{12}\\.png") && !path.equals(kept)) {
                Disk.delete(archive.resolve(path));
            }
        }
    }
}
