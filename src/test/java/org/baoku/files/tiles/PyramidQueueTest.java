package org.baoku.files.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class PyramidQueueTest {
    private final BlockingQueue<String> started = new LinkedBlockingQueue<>();
    private final Semaphore mayEnd = new Semaphore(0);

    @Test
    void theFirstInLineIsMadeThoughNewerOnesKeepComing() throws InterruptedException {
        try (var queue = new PyramidQueue()) {
            for (int worker = 0; worker < PyramidQueue.THREADS; worker++) {
                ask(queue, "busy " + worker);
                assertThat(started.take()).isEqualTo("busy " + worker);
            }
            ask(queue, "first");

            List<String> next = List.of(afterAsking(queue, "second"), afterAsking(queue, "third"));

            mayEnd.release(Short.MAX_VALUE);
            assertThat(next).contains("first");
        }
    }

    private String afterAsking(PyramidQueue queue, String name) throws InterruptedException {
        ask(queue, name);
        mayEnd.release();
        return started.take();
    }

    private void ask(PyramidQueue queue, String name) {
        queue.ahead(Path.of(name), () -> {
            started.add(name);
            mayEnd.acquireUninterruptibly();
        });
    }
}
