package org.baoku.ledger;

import java.time.Instant;
import java.util.Objects;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;
import org.jspecify.annotations.Nullable;

/** A record that is published, or the tombstone of one that was. */
public final class PublicRecord {
    /**
     * What a list shows of it.
     *
     * @param sequence its place among all the changes that the public has seen
     * @param datestamp when the public last saw it change
     * @param version the number of the version that is published, or 0 on a tombstone
     */
    public record Header(
            RecordKey key,
            long sequence,
            Instant datestamp,
            String oaiId,
            @Nullable Integer year,
            long version) {}

    private final Header header;
    private final String repository;
    private final @Nullable String formats;
    private final byte @Nullable [] packed;
    private volatile @Nullable RecordGraph graph;

    PublicRecord(Header header, String repository, @Nullable String formats, byte @Nullable [] packed) {
        this.header = header;
        this.repository = repository;
        this.formats = formats;
        this.packed = packed;
    }

    public Header header() {
        return header;
    }

    public RecordKey key() {
        return header.key;
    }

    public boolean isWithdrawn() {
        return header.version == 0;
    }

    /** The identifier under which harvesters last got it. */
    @Internal
    public String oaiIdentifier() {
        return "oai:" + repository + ":" + header.oaiId;
    }

    /** Whether it is published, is harvested, and has all that an OAI-PMH metadata prefix such as "dac" requires. */
    @Internal
    public boolean isFitFor(String format) {
        return !isWithdrawn() && formats().fit().contains(format);
    }

    /** Whether it is or ever was fit for a format. */
    @Internal
    public boolean hasBeenIn(String format) {
        return formats().ever().contains(format);
    }

    long packedBytes() {
        return packed == null ? 0 : packed.length;
    }

    Formats formats() {
        return Formats.parse(formats);
    }

    /** Its public triples. A tombstone has none to ask for. */
    public RecordGraph graph() {
        RecordGraph unpacked = graph;
        if (unpacked == null) {
            unpacked = Packing.graph(Objects.requireNonNull(packed, "a withdrawn record has no graph"));
            graph = unpacked;
        }
        return unpacked;
    }

    public PublicChange asChange() {
        return isWithdrawn()
                ? new PublicChange.Withdrawn(header.sequence, key())
                : new PublicChange.Published(header.sequence, key(), graph());
    }
}
