package org.baoku.config;

import java.time.Duration;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The OAI-PMH repository that a collection is harvested from.
 *
 * @param set null for the whole repository
 * @param every null if it is harvested only when asked
 */
@Internal
public record HarvestSettings(
        String url, @Nullable String set, @Nullable Every every) {
    public enum Every {
        HOUR,
        DAY,
        WEEK;

        public Duration interval() {
            return switch (this) {
                case HOUR -> Duration.ofHours(1);
                case DAY -> Duration.ofDays(1);
                case WEEK -> Duration.ofDays(7);
            };
        }
    }
}
