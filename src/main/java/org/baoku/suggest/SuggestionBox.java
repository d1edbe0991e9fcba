package org.baoku.suggest;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.catalogue.Revision;
import org.baoku.format.Publication;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.Suggestion.Sender;
import org.baoku.ledger.SuggestionTable;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** Takes what readers propose for one published record. It tells them nothing that the record does not. */
@Internal
public final class SuggestionBox {
    public static final int LONGEST_QUEUE = 1000;
    public static final int LONGEST_LINE = 200;
    public static final int LONGEST_REASON = 2000;

    /** Far longer than an editor's save takes. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /**
     * What a reader has typed, cleaned.
     *
     * @param basedOn the {@link Subject#mark} of the text that the form began with
     */
    public record Typed(String basedOn, String text, Sender sender) {
        public static Typed blank(Subject subject) {
            return new Typed(subject.mark(), subject.present(), new Sender("", "", ""));
        }

        /** Why it cannot be sent, if it cannot. */
        public Optional<Bilingual> problem(Subject subject) {
            if (text.equals(Text.clean(subject.present()))) {
                return Optional.of(text.isEmpty() ? Texts.both("suggest.empty") : Texts.both("suggest.unchanged"));
            }
            return tooLong(subject.label(), text, subject.longest())
                    .or(() -> tooLong(Texts.both("suggest.reason"), sender.reason(), LONGEST_REASON))
                    .or(() -> tooLong(Texts.both("suggest.name"), sender.name(), LONGEST_LINE))
                    .or(() -> tooLong(Texts.both("suggest.contact"), sender.contact(), LONGEST_LINE));
        }

        private static Optional<Bilingual> tooLong(Bilingual box, String typed, int longest) {
            int length = typed.codePointCount(0, typed.length());
            return length > longest
                    ? Optional.of(Texts.both("suggest.tooLong", box, length, longest))
                    : Optional.empty();
        }
    }

    private final Archive archive;
    private final Publication publication;
    private final Revision published;

    public SuggestionBox(Archive archive, Publication publication) {
        this.archive = archive;
        this.publication = publication;
        this.published = Revision.at(
                archive,
                archive.ledger().history().version(publication.record().header().version()));
    }

    public List<Subject> fields() {
        return new Correctable(published).openFields(publication.graph());
    }

    /** Queues a form that has no {@link Typed#problem}. */
    public SuggestionTable.Outcome add(Subject subject, Typed typed) {
        var suggestion = new Suggestion(
                0,
                archive.clock().instant(),
                publication.key(),
                published.stored().digest(),
                subject.target(Text.cut(typed.basedOn, subject.mark().length())),
                typed.text,
                typed.sender);
        return new SuggestionTable(archive.ledger()).add(suggestion, LONGEST_QUEUE, PATIENCE);
    }
}
