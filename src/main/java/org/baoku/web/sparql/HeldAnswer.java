package org.baoku.web.sparql;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.apache.commons.io.output.DeferredFileOutputStream;

/**
 * Holds back what Fuseki writes, so that a client who reads slowly keeps neither the database nor a place among the
 * running queries. A large answer waits in a temporary file.
 */
final class HeldAnswer extends HttpServletResponseWrapper implements AutoCloseable {
    private static final int IN_MEMORY = 1 << 20;

    private final DeferredFileOutputStream held = DeferredFileOutputStream.builder()
            .setThreshold(IN_MEMORY)
            .setPrefix("baoku-answer-")
            .get();
    private final OutputStream buffer = new BufferedOutputStream(held);

    HeldAnswer(HttpServletResponse response) {
        super(response);
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                buffer.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                buffer.write(bytes, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("The answer is written in blocking mode");
            }
        };
    }

    @Override
    public void flushBuffer() {}

    void send() throws IOException {
        buffer.close();
        if (!isCommitted()) {
            setContentLengthLong(held.getByteCount());
            held.writeTo(getResponse().getOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        held.close();
        if (!held.isInMemory()) {
            Files.deleteIfExists(held.getPath());
        }
    }
}
