package org.baoku.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.baoku.model.Bilingual;
import org.jspecify.annotations.Nullable;

/** A progress bar that shows only on a terminal, and leaves no trace. */
final class Progress implements AutoCloseable {
    static final long UNKNOWN = -1;

    private static final int WIDTH = 78;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Terminal terminal;
    private @Nullable ProgressBar bar;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Starts a task in the place of the last one. */
    void start(Bilingual task, long total) {
        close();
        if (terminal.isInteractive() && total != 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName(terminal.texts().of(task))
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> terminal.err().print(CLEAR_LINE + line), WIDTH))
                    .build();
        }
    }

    void stepTo(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    /** Prints a line above the bar. */
    void say(Bilingual line) {
        terminal.err()
                .println((bar == null ? "" : CLEAR_LINE)
                        + terminal.texts().of(line).replaceAll("\\p{Cc}+", " "));
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.err().print(CLEAR_LINE);
        }
    }
}
