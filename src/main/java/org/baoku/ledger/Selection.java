package org.baoku.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The published records and tombstones in some scopes whose sequence is above {@code after} and at most {@code upTo}. */
public record Selection(List<Scope> scopes, long after, long upTo) {
    /** A collection, or one year of it. Scopes in one selection must not overlap. */
    public record Scope(String collection, @Nullable Integer year) {}

    public static Selection of(List<String> collections) {
        return new Selection(
                collections.stream().map(name -> new Scope(name, null)).toList(), 0, Long.MAX_VALUE);
    }

    public Selection after(long sequence) {
        return new Selection(scopes, Math.max(after, sequence), upTo);
    }
}
