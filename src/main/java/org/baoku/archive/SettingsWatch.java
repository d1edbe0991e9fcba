package org.baoku.archive;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a server's settings and profiles as their files are, whoever changes those. */
public final class SettingsWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsWatch.class);
    private static final Duration INTERVAL = Duration.ofMillis(250);

    private final Archive archive;
    private final Thread thread;
    private String lastComplaint = "";

    public SettingsWatch(Archive archive) {
        this.archive = archive;
        thread = Thread.ofPlatform().name("settings").daemon().unstarted(this::watch);
        thread.start();
    }

    private void watch() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.sleep(INTERVAL);
                refresh();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void refresh() {
        try {
            archive.refresh();
            lastComplaint = "";
        } catch (RuntimeException e) {
            String complaint = String.valueOf(e.getMessage());
            if (!complaint.equals(lastComplaint) && !Thread.currentThread().isInterrupted()) {
                LOG.warn("{} Until then the server keeps the settings that it had.", complaint);
            }
            lastComplaint = complaint;
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
