package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.baoku.archive.Archive;
import org.baoku.catalogue.Objection;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.SuggestionTable;
import org.baoku.model.Refusal;
import org.baoku.suggest.Passage;
import org.baoku.suggest.Review;
import org.baoku.suggest.SuggestionBox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "suggestions")
final class SuggestionsCommand extends BaokuCommand {
    @Option(names = "--accept", paramLabel = "N")
    private @Nullable Long accepted;

    @Option(names = "--text", paramLabel = "TEXT")
    private @Nullable String text;

    @Option(names = "--field", paramLabel = "FIELD")
    private @Nullable String field;

    @Option(names = "--force")
    private boolean force;

    @Option(names = "--decline", paramLabel = "N", arity = "1..*", split = ",")
    private List<Long> declined = new ArrayList<>();

    @Override
    public Integer call() {
        if (accepted == null ? text != null || field != null || force : !declined.isEmpty()) {
            throw Refusal.of("suggest.misuse");
        }
        try (var archive = open()) {
            if (accepted != null) {
                return accept(archive, Review.of(archive, accepted));
            }
            if (declined.isEmpty()) {
                list(archive);
            } else {
                decline(new SuggestionTable(archive.ledger()));
            }
            return Main.DONE;
        }
    }

    private void list(Archive archive) {
        List<Suggestion> waiting = new SuggestionTable(archive.ledger()).after(0, SuggestionBox.LONGEST_QUEUE);
        for (Suggestion suggestion : waiting) {
            var review = new Review(archive, suggestion);
            terminal()
                    .print(
                            "suggest.listed",
                            suggestion.number(),
                            suggestion
                                    .madeAt()
                                    .atZone(archive.settings().timeZone())
                                    .toLocalDate()
                                    .toString(),
                            suggestion.key(),
                            review.label());
            review.warning()
                    .ifPresent(warning -> printLines("!", terminal().results().of(warning)));
            for (Passage passage : review.passages()) {
                printLines("-", passage.start() + passage.present() + passage.end());
                printLines("+", passage.start() + passage.proposed() + passage.end());
            }
            printLines(">", suggestion.sender().reason());
            printLines(
                    "@", (suggestion.sender().name() + " " + suggestion.sender().contact()).strip());
        }
        terminal().print("suggest.waiting", waiting.size());
    }

    /** A stranger typed it, so no line goes unmarked and none can steer the terminal. */
    private void printLines(String mark, String lines) {
        lines.lines().forEach(line -> terminal().out().println("  " + mark + " " + line.replaceAll("\\p{Cc}", " ")));
    }

    private int accept(Archive archive, Review review) {
        if (review.isStale() && !force) {
            throw Refusal.of("suggest.needsForce");
        }
        if (field != null && !review.isNote()) {
            throw Refusal.of("suggest.fieldIsForNotes");
        }
        try (var view = new ChangeView(terminal())) {
            OptionalLong change = review.accept(
                    Objects.requireNonNullElse(text, review.suggestion().text()),
                    Objects.toString(field, ""),
                    author(),
                    view);
            int status = change.isPresent() ? publish(archive) : Main.DONE;
            terminal().print("suggest.accepted", change.orElse(0));
            return status;
        } catch (Objection objection) {
            throw new Refusal(objection.reason(), objection);
        }
    }

    /** A mistyped number declines none. */
    private void decline(SuggestionTable table) {
        for (long number : declined) {
            if (table.find(number).isEmpty()) {
                throw Refusal.of("suggest.notWaiting", number);
            }
        }
        terminal()
                .print(
                        "suggest.declined",
                        table.remove(declined, () -> terminal().tell("cli.waitingForChange")));
    }
}
