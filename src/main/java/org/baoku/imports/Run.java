package org.baoku.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.ingest.Outcome;

/** One dry or real run of an import, as its folder tells it. */
public record Run(Path folder, int number, Clock clock) {
    /** A run writes its standing every second, so one that has not for this long has lost its server. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    boolean exists() {
        return Files.exists(standingFile());
    }

    public Standing standing() {
        Standing said = JsonFiles.load(standingFile(), Standing.class).orElseThrow();
        boolean silent = clock.millis() - standingFile().toFile().lastModified() > SILENCE.toMillis();
        return said.underWay() && silent
                ? new Standing(said.plan(), said.dry(), Standing.Stage.LOST, said.done(), said.total(), Map.of(), null)
                : said;
    }

    /** One page of a finished run's report, section by section. Only that page is held in memory. */
    public List<Outcome> outcomes(long offset, int limit) {
        Standing standing = standing();
        var page = new ArrayList<Outcome>();
        long skip = offset;
        for (Section section : Section.values()) {
            if (skip < standing.count(section) && page.size() < limit) {
                try (Stream<String> lines = Files.lines(file(section))) {
                    lines.skip(skip)
                            .limit((long) limit - page.size())
                            .forEach(line -> page.add(JsonFiles.read(line, Outcome.class)));
                } catch (IOException e) {
                    throw new UncheckedIOException("Cannot read " + file(section), e);
                }
            }
            skip = Math.max(0, skip - standing.count(section));
        }
        return page;
    }

    /** False if the number is taken, as it is after a second click or by another server. */
    boolean claim() throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    void save(Standing standing) {
        Disk.replace(standingFile(), JsonFiles.write(standing));
    }

    Path file(Section section) {
        return folder.resolve(section + ".jsonl");
    }

    private Path standingFile() {
        return folder.resolve("standing.json");
    }
}
