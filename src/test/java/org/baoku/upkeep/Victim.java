package org.baoku.upkeep;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.baoku.archive.Archive;
import org.baoku.cli.Main;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.testing.Edits;

/** The process that {@link CrashIT} kills. It says when it is warm, so that no kill is spent on the JVM's start. */
public final class Victim {
    static final String READY = "ready";
    static final String SAVED = "saved";

    private static final int EDITS = 100;

    enum Work {
        INGEST,
        EDIT,
        PUBLISH,
        REBUILD
    }

    private Victim() {}

    static String title(String generation, long edit) {
        return "e" + generation + "." + edit;
    }

    public static void main(String[] arguments) {
        try (var archive = Archive.open(Path.of("."), Clock.systemUTC())) {
            archive.collections();
            archive.ledger().id();
        }
        System.out.println(READY);
        switch (Work.valueOf(arguments[0])) {
            case INGEST -> Main.main(new String[] {"ingest", "bulk.csv", "--collection", "bulk"});
            case EDIT -> editWhilePublishing(arguments[1]);
            case PUBLISH -> Main.main(new String[] {"query", "ASK {}"});
            case REBUILD -> Main.main(new String[] {"rebuild"});
        }
    }

    private static void editWhilePublishing(String generation) {
        try (var archive = Archive.open(Path.of("."), Clock.systemUTC());
                var publisher = Publisher.tryOpen(archive, DerivedFolder.of(archive), false)
                        .orElseThrow()) {
            publisher.follow();
            for (int edit = 1; edit <= EDITS; edit++) {
                Edits.retitle(archive, "edited", title(generation, edit));
                System.out.println(SAVED);
            }
            publisher.awaitCurrent(Duration.ofMinutes(1));
        }
    }
}
