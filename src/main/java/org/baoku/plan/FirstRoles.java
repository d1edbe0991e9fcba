package org.baoku.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.baoku.model.Bilingual;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.profile.OpenFrom;
import org.baoku.roles.Assignment;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Evidence;
import org.baoku.roles.IdChoice;
import org.baoku.roles.IdChoice.Ids;
import org.baoku.roles.Role;
import org.baoku.roles.RoleGuess;
import org.baoku.roles.Visibility;
import org.baoku.source.rows.Choices;

/**
 * The roles of a new table's columns: those that the user gave, and a guess at the rest.
 *
 * @param key the headings whose cells make the ids, if no column has them
 */
record FirstRoles(List<Assignment> all, List<String> key, List<Bilingual> notes) {

    static FirstRoles guess(SurveyedSource source, Columns columns, Wishes wishes) {
        var chosen = new ArrayList<>(new Corrections(wishes, columns, source.name(), List.of()).apply());
        for (String heading : columns.headings()) {
            if (OpenFrom.isHeading(heading)
                    && chosen.stream().noneMatch(each -> each.heading().equals(heading))) {
                chosen.add(new Assignment(heading, Role.STAFF));
            }
        }
        var guess = new RoleGuess(columns, chosen, Corrections.settledBy(wishes.options()));
        if (guess.having(Role.TITLE).isEmpty()) {
            guess.give(onlyTitle(guess, columns, source.name()), Role.TITLE);
            addSecondTitle(source, guess);
        }
        var onIds = new ArrayList<Bilingual>();
        List<String> key = wishes.options().key();
        if (key.isEmpty() && guess.having(Role.IDENTIFIER).isEmpty()) {
            List<Evidence> titles = guess.having(Role.TITLE);
            Ids ids = new IdChoice(columns, guess.free(), titles, action -> forEachRow(source, titles, true, action))
                    .choose();
            key = take(ids, guess, onIds);
        }
        List<Assignment> guessed = guess.finish();
        List<Assignment> all = wishes.revise(guessed, columns, null);
        boolean sameIds = Revision.having(Role.IDENTIFIER, all).equals(Revision.having(Role.IDENTIFIER, guessed));
        return new FirstRoles(all, sameIds ? key : List.of(), notes(all, columns, sameIds ? onIds : List.of()));
    }

    private static List<Bilingual> notes(List<Assignment> all, Columns columns, List<Bilingual> onIds) {
        var notes = new ArrayList<Bilingual>();
        Evidence title = columns.get(Revision.having(Role.TITLE, all).getFirst());
        if (CellStyle.lendsOpening(title)) {
            notes.add(Texts.both("plan.noColumnIsTitle", title.heading()));
        }
        notes.addAll(onIds);
        Visibility.ofRecords(columns)
                .filter(rule -> all.contains(new Assignment(rule.heading(), Role.STAFF)))
                .ifPresent(rule -> notes.add(Texts.both("plan.recordIsHeldUnless", rule.heading(), rule.open())));
        Visibility.ofFiles(columns)
                .filter(rule -> !Revision.having(Role.FILE, all).isEmpty())
                .ifPresent(rule -> notes.add(Texts.both("plan.recordFilesAreClosed", rule.heading(), rule.open())));
        return notes;
    }

    /** Whether the profile {@code dc} would read every column just as one made for them would. */
    boolean arePlainDublinCore(Columns columns) {
        return key.isEmpty()
                && all.stream()
                        .allMatch(each -> each.role().hasOneColumn()
                                && columns.get(each.heading()).isPlainText());
    }

    private static String onlyTitle(RoleGuess guess, Columns columns, String source) {
        List<String> likely = guess.likelyTitles();
        if (likely.size() == 1) {
            return likely.getFirst();
        }
        List<String> choices = likely.isEmpty() ? guess.possibleTitles() : likely;
        List<String> offered = choices.isEmpty() ? columns.headings() : choices;
        List<Bilingual> lines = offered.stream()
                .map(heading -> Texts.both("plan.titleChoice", heading, sample(columns.get(heading))))
                .toList();
        var listed = new Bilingual(
                lines.stream().map(Bilingual::en).collect(Collectors.joining("\n  ", "\n  ", "")),
                lines.stream().map(Bilingual::zh).collect(Collectors.joining("\n  ", "\n  ", "")));
        throw Choices.refusal(
                Texts.both(likely.isEmpty() ? "plan.noLikelyTitle" : "plan.severalLikelyTitles", source, listed),
                "--column",
                offered.stream().map(heading -> "title=" + heading).toList());
    }

    private static String sample(Evidence column) {
        return Text.cut(String.join(" ", CellStyle.sample(column, Role.TITLE)).replaceAll("\\s+", " "), 40);
    }

    private static List<String> take(Ids ids, RoleGuess guess, List<Bilingual> notes) {
        if (ids.repeats() > 0) {
            notes.add(Texts.both("plan.rowsThatRepeatAnother", ids.repeats()));
        }
        switch (ids) {
            case Ids.Typed typed -> guess.give(typed.heading(), Role.IDENTIFIER);
            case Ids.Counted(String heading) -> {
                guess.give(heading, Role.IDENTIFIER);
                notes.add(Texts.both("plan.onlyTellsRowsApart", heading));
            }
            case Ids.Made made -> {
                notes.add(Texts.both("plan.noColumnIsId", String.join(", ", made.key())));
                return made.key();
            }
        }
        return List.of();
    }

    private static void addSecondTitle(SurveyedSource source, RoleGuess guess) {
        List<Evidence> title = guess.having(Role.TITLE);
        long untitled = source.survey().rows()
                - source.survey().column(title.getFirst().heading()).rowsFilled();
        if (untitled > 0) {
            var filled = new HashMap<String, Double>();
            forEachRow(
                    source,
                    title,
                    false,
                    row -> row.cells().stream()
                            .filter(cell -> !cell.text().isBlank())
                            .forEach(cell -> filled.merge(cell.heading(), 1.0 / untitled, Double::sum)));
            guess.secondTitle(heading -> filled.getOrDefault(heading, 0.0))
                    .ifPresent(heading -> guess.give(heading, Role.TITLE));
        }
    }

    /** Gives the rows that have a title, or else those that have none. */
    private static void forEachRow(SurveyedSource source, List<Evidence> titles, boolean titled, Consumer<Row> action) {
        List<String> headings = titles.stream().map(Evidence::heading).toList();
        source.rows().forEachRow(row -> {
            if (titled
                    == row.cells().stream()
                            .anyMatch(cell -> headings.contains(cell.heading())
                                    && !cell.text().isBlank())) {
                action.accept(row);
            }
        });
    }
}
