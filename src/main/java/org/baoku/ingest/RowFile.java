package org.baoku.ingest;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baoku.disk.Scratch;
import org.baoku.model.Cell;
import org.baoku.model.Row;

/** A temporary file of rows, each found again by its place. It vanishes when closed, or when the process dies. */
final class RowFile implements AutoCloseable {
    /** Where a row is. */
    record Place(long offset, int size) {}

    private static final int BLOCK = 32 << 10;

    private final FileChannel file;
    private final OutputStream output;
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> headingNumbers = new HashMap<>();
    private long end;

    /** The bytes that were read last. Rows are mostly asked for in their order. */
    private ByteBuffer window = ByteBuffer.allocate(0);

    private long windowStart;

    RowFile() {
        try {
            file = FileChannel.open(Scratch.file("rows-", ""), READ, WRITE, DELETE_ON_CLOSE);
            output = new BufferedOutputStream(Channels.newOutputStream(file), BLOCK);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    Place add(Row row) {
        int size = Long.BYTES;
        for (Cell cell : row.cells()) {
            size += 2 * Integer.BYTES + Character.BYTES * cell.text().length();
        }
        var bytes = ByteBuffer.allocate(size).putLong(row.number());
        for (Cell cell : row.cells()) {
            bytes.putInt(numberOf(cell.heading())).putInt(cell.text().length());
            bytes.asCharBuffer().put(cell.text().toCharArray());
            bytes.position(bytes.position() + Character.BYTES * cell.text().length());
        }
        try {
            output.write(bytes.array());
        } catch (IOException e) {
            throw failure(e);
        }
        end += size;
        return new Place(end - size, size);
    }

    Row get(Place place) {
        if (place.offset < windowStart || place.offset + place.size > windowStart + window.capacity()) {
            readFrom(place);
        }
        ByteBuffer bytes = window.slice((int) (place.offset - windowStart), place.size);
        long number = bytes.getLong();
        var cells = new ArrayList<Cell>();
        while (bytes.hasRemaining()) {
            String heading = headings.get(bytes.getInt());
            char[] text = new char[bytes.getInt()];
            bytes.asCharBuffer().get(text);
            bytes.position(bytes.position() + Character.BYTES * text.length);
            cells.add(new Cell(heading, new String(text)));
        }
        return new Row(number, cells);
    }

    private void readFrom(Place place) {
        boolean inOrder = place.offset >= windowStart && place.offset <= windowStart + window.capacity();
        var bytes = ByteBuffer.allocate(
                Math.clamp(end - place.offset, place.size, Math.max(place.size, inOrder ? BLOCK : 0)));
        try {
            output.flush();
            while (bytes.hasRemaining()) {
                if (file.read(bytes, place.offset + bytes.position()) < 0) {
                    throw new IOException("The file ends early");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        window = bytes;
        windowStart = place.offset;
    }

    private int numberOf(String heading) {
        return headingNumbers.computeIfAbsent(heading, fresh -> {
            headings.add(fresh);
            return headings.size() - 1;
        });
    }

    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "Cannot keep the source's rows in " + System.getProperty("java.io.tmpdir"), cause);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
