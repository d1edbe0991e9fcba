package org.baoku.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.Internal;

/** Tells a folder on another machine from one on a local disk, as far as the system lets on. */
@Internal
public final class NetworkFolders {
    private static final Pattern REMOTE = Pattern.compile(
            "nfs\\d*|cifs|smb\\w*|afpfs|afs|webdav|davfs|9p|vboxsf|ceph|lustre|(fuse\\.)?(sshfs|glusterfs|rclone|s3fs|gvfsd-fuse)");

    private NetworkFolders() {}

    /** The kind of its file system, if that is a network's. */
    public static Optional<String> kindOf(Path folder) {
        try {
            return kindOf(
                    folder.toRealPath().toString(), Files.getFileStore(folder).type());
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    /** Windows gives the type of the server's own disk, so there only the path tells. */
    static Optional<String> kindOf(String realPath, String type) {
        return realPath.startsWith("\\\\")
                ? Optional.of("a Windows share")
                : Optional.of(type).filter(REMOTE.asMatchPredicate());
    }
}
