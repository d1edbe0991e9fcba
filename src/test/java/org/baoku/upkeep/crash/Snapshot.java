package org.baoku.upkeep.crash;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.baoku.disk.Disk;

/** A folder's files, in memory. Blocks of zeros are left out, since TDB2's files are large and nearly empty. */
final class Snapshot {
    private static final int BLOCK = 1 << 15;

    private record Content(String path, long length, Map<Long, byte[]> blocks) {}

    private final List<Content> files = new ArrayList<>();

    private Snapshot() {}

    static Snapshot of(Path folder) throws IOException {
        var snapshot = new Snapshot();
        try (var paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                try (var in = Files.newInputStream(file)) {
                    snapshot.add(folder.relativize(file).toString(), in);
                }
            }
        }
        return snapshot;
    }

    static Snapshot ofZip(Path file) throws IOException {
        var snapshot = new Snapshot();
        try (var zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                snapshot.add(entry.getName(), zip);
            }
        }
        return snapshot;
    }

    private void add(String path, InputStream in) throws IOException {
        var blocks = new TreeMap<Long, byte[]>();
        byte[] zeros = new byte[BLOCK];
        byte[] block = new byte[BLOCK];
        long length = 0;
        for (int read = in.readNBytes(block, 0, BLOCK); read > 0; read = in.readNBytes(block, 0, BLOCK)) {
            if (!Arrays.equals(block, 0, read, zeros, 0, read)) {
                blocks.put(length, Arrays.copyOf(block, read));
            }
            length += read;
        }
        files.add(new Content(path, length, blocks));
    }

    /** Makes a folder with these files, and gives it. */
    Path copyTo(Path folder) throws IOException {
        for (Content file : files) {
            Path target = folder.resolve(file.path);
            Disk.createFolderOf(target);
            try (var out = new RandomAccessFile(target.toFile(), "rw")) {
                out.setLength(file.length);
                for (var block : file.blocks.entrySet()) {
                    out.seek(block.getKey());
                    out.write(block.getValue());
                }
            }
        }
        return folder;
    }
}
