package org.baoku.files.tiles;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The file that holds all the tiles of a page: their JPEGs, and then an index with the place, length and checksum of
 * each. One file is whole or absent after a crash, and is quick to write and to delete.
 */
record Pyramid(Path file, Grid grid) {
    static final int INDEX_ENTRY = Long.BYTES + 2 * Integer.BYTES;

    /** Empty if the file is missing, or that tile in it is damaged. */
    Optional<byte[]> tile(int number) throws IOException {
        try (var channel = FileChannel.open(file)) {
            long index = channel.size() - (long) grid.count() * INDEX_ENTRY;
            if (index <= 0) {
                return Optional.empty();
            }
            ByteBuffer entry = read(channel, index + (long) number * INDEX_ENTRY, INDEX_ENTRY);
            long start = entry.getLong();
            int length = entry.getInt();
            if (start < 0 || length <= 0 || length > 4 * Grid.TILE * Grid.TILE || start > index - length) {
                return Optional.empty();
            }
            return Optional.of(read(channel, start, length).array()).filter(jpeg -> checksum(jpeg) == entry.getInt());
        } catch (NoSuchFileException notMade) {
            return Optional.empty();
        }
    }

    static int checksum(byte[] jpeg) {
        var crc = new CRC32();
        crc.update(jpeg);
        return (int) crc.getValue();
    }

    private static ByteBuffer read(FileChannel channel, long start, int length) throws IOException {
        var buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, start + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }
}
