package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void pagesThatAreStuckHoldUpNoOther() throws Exception {
        var turns = new Turns();
        int pages = Runtime.getRuntime().availableProcessors() + 2;
        var allUnderWay = new Phaser(pages);
        for (int page = 0; page < pages; page++) {
            Thread.ofPlatform().daemon().start(() -> turns.take(allUnderWay::arriveAndAwaitAdvance));
        }

        assertThat(allUnderWay.awaitAdvanceInterruptibly(0, 1, TimeUnit.MINUTES))
                .isEqualTo(1);
    }
}
