package org.baoku.config;

import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The daily backups.
 *
 * @param folder absolute or from the archive's folder, or null if none is set
 */
@Internal
public record BackupSettings(@Nullable String folder, int kept) {
    public static final BackupSettings DEFAULT = new BackupSettings(null, 7);
}
