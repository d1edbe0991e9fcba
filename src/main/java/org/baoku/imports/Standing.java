package org.baoku.imports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baoku.ingest.LikeFindings;
import org.baoku.ingest.Surprises;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a run stands.
 *
 * @param done rows while it is reading, then files, and then records
 * @param counts how many records are in each section so far
 * @param ending what came of it, once it has stopped
 */
public record Standing(
        Plan plan,
        boolean dry,
        Stage stage,
        long done,
        long total,
        Map<Section, Long> counts,
        @Nullable Ending ending) {
    public enum Stage {
        READING,
        /** Another change is being made. */
        WAITING,
        CHECKING,
        DONE,
        FAILED,
        /** Its server stopped. The history says whether the change was made. */
        LOST,
        /** Its scans and photos are being read, which comes before WAITING. */
        @Internal
        FILES
    }

    /**
     * What a run has to say at its end.
     *
     * @param change the number of the change that it made, or 0
     * @param failure why it failed, or empty text
     * @param account what more there is to tell
     */
    public record Ending(
            long change,
            List<String> detected,
            List<String> unusedHeadings,
            long assumedMinguo,
            String failure,
            @Internal Surprises surprises,
            @Internal List<LikeFindings.Group> repeatedWarnings,
            @Internal Account account) {
        /** A run that an earlier release wrote has none of the last three. */
        @Internal
        public Ending {
            surprises = Objects.requireNonNullElse(surprises, Surprises.NONE);
            repeatedWarnings = Objects.requireNonNullElse(repeatedWarnings, List.of());
            account = Objects.requireNonNullElse(account, Account.inEnglish(detected, failure));
        }

        public Ending(
                long change, List<String> detected, List<String> unusedHeadings, long assumedMinguo, String failure) {
            this(
                    change,
                    detected,
                    unusedHeadings,
                    assumedMinguo,
                    failure,
                    Surprises.NONE,
                    List.of(),
                    Account.inEnglish(detected, failure));
        }
    }

    /**
     * A run's ending, for readers of either language.
     *
     * @param profile the name of the one that it ran under
     * @param lacking how many of its records lack something that the union catalogue requires
     * @param question what would settle the failure
     */
    @Internal
    public record Account(
            List<Bilingual> detected,
            String profile,
            long lacking,
            Bilingual failure,
            @Nullable Question question) {
        static Account inEnglish(List<String> detected, String failure) {
            return new Account(
                    detected.stream().map(text -> new Bilingual(text, text)).toList(),
                    "",
                    0,
                    new Bilingual(failure, failure),
                    null);
        }
    }

    public boolean underWay() {
        return stage == Stage.READING || stage == Stage.FILES || stage == Stage.WAITING || stage == Stage.CHECKING;
    }

    public long count(Section section) {
        return counts.getOrDefault(section, 0L);
    }

    public long records() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
