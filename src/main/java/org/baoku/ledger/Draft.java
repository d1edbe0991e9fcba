package org.baoku.ledger;

import java.time.MonthDay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.baoku.model.DateSpan;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Submission;
import org.baoku.rdf.RecordGraph;
import org.jspecify.annotations.Nullable;

/** A version that is ready for the ledger. Making one does the packing, so that need not wait for the writer. */
public final class Draft {
    /**
     * What a record's collection adds to it.
     *
     * @param recipe a digest of the settings and profile that it was lifted with
     * @param presentation a digest of the settings and queries that show in its formats
     */
    public record Context(
            String recipe,
            String presentation,
            String oaiId,
            @Internal Offer offer,
            @Internal FormatCheck check) {
        @Internal
        public Context(String recipe, String presentation, String oaiId, Offer offer) {
            this(recipe, presentation, oaiId, offer, FormatCheck.NONE);
        }

        /** For a record that is not offered to harvesters. */
        public Context(String recipe, String presentation, String oaiId) {
            this(recipe, presentation, oaiId, Offer.NONE);
        }
    }

    final RecordKey key;
    final Context context;
    final Report report;
    final String reportJson;
    final byte[] submission;
    final byte[] graph;
    final String digest;
    final String output;
    final List<String> formats;
    final @Nullable String lacks;
    final boolean hasFiles;
    final Optional<Integer> year;
    final Optional<String> monthDay;

    public Draft(RecordKey key, Context context, Submission submission, RecordGraph graph, Report report) {
        this.key = key;
        this.context = context;
        this.report = report;
        this.reportJson = Packing.toJson(report);
        byte[] triples = Packing.toJsonBytes(graph);
        this.submission = Packing.pack(submission, triples);
        this.graph = Packing.compress(triples);
        this.digest = submission.digest();
        var lacking = new LinkedHashMap<String, List<String>>();
        for (String format : context.offer.formats()) {
            List<String> found = report.lacksFor(format);
            lacking.put(format, found.isEmpty() ? context.check.lacks(format, graph) : found);
        }
        this.formats = context.offer.formats().stream()
                .filter(format -> lacking.getOrDefault(format, List.of()).isEmpty())
                .toList();
        this.lacks = MissingFields.stored(lacking);
        this.output = new Digest()
                .add(context.presentation)
                .add(formats.toString())
                .add(triples)
                .hex();
        this.hasFiles = !submission.files().isEmpty();
        Optional<DateSpan> date = graph.date();
        this.year = date.filter(DateSpan::hasYear).map(DateSpan::year);
        this.monthDay =
                date.flatMap(DateSpan::day).map(day -> MonthDay.from(day).toString());
    }

    /** Whether a record's newest version was made from the same submission, settings and profile. */
    public boolean isSameAs(RecordState state) {
        return digest.equals(state.digest()) && context.recipe.equals(state.recipe());
    }

    /** The same record's older version, unchanged, under the settings that this draft was made with. */
    @Internal
    public Draft carrying(Version older, RecordGraph graphOfOlder) {
        return new Draft(key, context, older.submission(), graphOfOlder, older.report());
    }

    @Internal
    public RecordGraph graph() {
        return Packing.graph(graph);
    }
}
