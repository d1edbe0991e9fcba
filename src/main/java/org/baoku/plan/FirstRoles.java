package org.baoku.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.baoku.model.Bilingual;
import org.baoku.model.Row;
import org.baoku.model.Text;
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
    private static final Bilingual MADE_IDS = new Bilingual(
            "No column is an id, so ids are made from: %s. A row in which one of those changes is a new record.",
            "沒有欄位可當識別碼，因此由這些欄位產生：%s。這些欄位的內容一改，該列就會成為另一筆紀錄。");
    private static final Bilingual COUNTED_IDS = new Bilingual(
            "Only \"%s\" tells the rows apart, so it is the id. Keep each row's number when you sort the table.",
            "只有「%s」能區分各列，因此以它為識別碼。重新排序表格時，請保留每一列原來的編號。");
    private static final Bilingual REPEATS = new Bilingual(
            "Rows that repeat another in every cell, and so add no record: %,d.", "有 %,d 列與其他列完全相同，不另成紀錄。");
    private static final Bilingual OPENING = new Bilingual(
            "No column is a title, so each record's title is the opening of \"%s\".", "沒有題名欄位，因此以「%s」的開頭作為題名。");
    private static final Bilingual RECORDS_CLOSED =
            new Bilingual("A record is held unless \"%s\" is \"%s\".", "「%s」不是「%s」的紀錄會暫留，不公開。");
    private static final Bilingual FILES_CLOSED =
            new Bilingual("A record's files are closed unless \"%s\" is \"%s\".", "「%s」不是「%s」的紀錄，其檔案不公開。");

    static FirstRoles guess(SurveyedSource source, Columns columns, Wishes wishes) {
        List<Assignment> chosen = new Corrections(wishes, columns, source.name(), List.of()).apply();
        var guess = new RoleGuess(columns, chosen, Corrections.settledBy(wishes.options()));
        var notes = new ArrayList<Bilingual>();
        if (guess.having(Role.TITLE).isEmpty()) {
            guess.give(onlyTitle(guess, columns, source.name()), Role.TITLE);
        }
        Evidence title = guess.having(Role.TITLE).getFirst();
        if (CellStyle.lendsOpening(title)) {
            notes.add(OPENING.formatted(title.heading()));
        }
        List<String> key = wishes.options().key();
        if (key.isEmpty() && guess.having(Role.IDENTIFIER).isEmpty()) {
            Ids ids = new IdChoice(columns, guess.free(), title, action -> titled(source, title, action)).choose();
            key = take(ids, guess, notes);
        }
        List<Assignment> all = guess.finish();
        Visibility.ofRecords(columns)
                .filter(rule -> all.contains(new Assignment(rule.heading(), Role.STAFF)))
                .ifPresent(rule -> notes.add(RECORDS_CLOSED.formatted(rule.heading(), rule.open())));
        Visibility.ofFiles(columns)
                .filter(rule -> !guess.having(Role.FILE).isEmpty())
                .ifPresent(rule -> notes.add(FILES_CLOSED.formatted(rule.heading(), rule.open())));
        return new FirstRoles(all, key, notes);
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
        String cause = likely.isEmpty()
                ? "No column of %s looks like a title, and each record needs one."
                : "These columns of %s are equally likely to be the title.";
        String lines = offered.stream()
                .map(heading -> "  --column title=%s    such as: %s".formatted(heading, sample(columns.get(heading))))
                .collect(Collectors.joining("\n"));
        throw Choices.refusal(
                cause.formatted(source) + " Choose one:\n" + lines,
                "--column",
                offered.stream().map(heading -> "title=" + heading).toList());
    }

    private static String sample(Evidence column) {
        return Text.cut(String.join(" ", CellStyle.sample(column, Role.TITLE)).replaceAll("\\s+", " "), 40);
    }

    private static List<String> take(Ids ids, RoleGuess guess, List<Bilingual> notes) {
        if (ids.repeats() > 0) {
            notes.add(REPEATS.formatted(ids.repeats()));
        }
        switch (ids) {
            case Ids.Typed typed -> guess.give(typed.heading(), Role.IDENTIFIER);
            case Ids.Counted(String heading) -> {
                guess.give(heading, Role.IDENTIFIER);
                notes.add(COUNTED_IDS.formatted(heading));
            }
            case Ids.Made made -> {
                notes.add(MADE_IDS.formatted(String.join(", ", made.key())));
                return made.key();
            }
        }
        return List.of();
    }

    private static void titled(SurveyedSource source, Evidence title, Consumer<Row> action) {
        source.rows().forEachRow(row -> {
            if (row.cells().stream()
                    .anyMatch(cell -> cell.heading().equals(title.heading())
                            && !cell.text().isBlank())) {
                action.accept(row);
            }
        });
    }
}
