package org.baoku.web.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.jena.query.QueryCancelledException;
import org.junit.jupiter.api.Test;

class QueryThreadsTest {
    @Test
    void aStepThatCannotBeStoppedIsLeftBehind() {
        var threads = new QueryThreads(2);
        var step = new CompletableFuture<String>();
        assertThatThrownBy(() -> threads.run(step::join, Duration.ZERO)).isInstanceOf(QueryCancelledException.class);
        assertThat(threads.run(() -> "next", Duration.ofMinutes(1))).isEqualTo("next");
        step.complete("late");
    }
}
