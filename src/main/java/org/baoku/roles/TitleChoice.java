package org.baoku.roles;

import java.util.Comparator;
import java.util.List;

/** Finds the column that names the records. */
final class TitleChoice {
    /** A column that scores less could not be a title. */
    private static final double LEAST = 0.12;

    /** Two columns whose values alone score this nearly alike are equally likely. */
    private static final double TIE = 0.97;

    private TitleChoice() {}

    /** The likeliest column; or several, if nothing tells them apart; or none, if none could be a title. */
    static List<Evidence> among(List<Evidence> columns) {
        List<Evidence> ranked = ranked(columns).stream()
                .filter(column -> score(column) >= LEAST)
                .toList();
        if (ranked.isEmpty() || ranked.getFirst().says(Role.TITLE) > 0) {
            return ranked.stream().limit(1).toList();
        }
        Evidence best = ranked.getFirst();
        List<Evidence> near = columns.stream()
                .filter(column -> score(column) >= TIE * score(best))
                .toList();
        Evidence first = near.getFirst();
        return near.stream()
                .filter(column -> Math.abs(column.width() - first.width()) <= 0.1 * first.width())
                .toList();
    }

    /** The columns that have values, the likeliest first. */
    static List<Evidence> ranked(List<Evidence> columns) {
        return columns.stream()
                .filter(column -> !column.isEmpty())
                .sorted(Comparator.comparingDouble(TitleChoice::score).reversed())
                .toList();
    }

    private static double score(Evidence column) {
        double said = column.says(Role.TITLE);
        if (said >= 0.9) {
            return 2 * said * Math.sqrt(column.fill()) + 0.1 * column.variety();
        }
        double varied = Math.min(1, 0.1 + column.variety() / 0.8);
        double fit = Math.pow(column.fill(), 2) * column.worded() * varied * length(column);
        if (said > 0 && !column.saysOtherThan(Role.TITLE)) {
            return (1 + said) * fit * (column.says(Role.CREATOR) > 0 ? 0.3 : 1);
        }
        return fit * (column.variety() < 0.2 ? 0.5 : 1) * notSomethingElse(column);
    }

    /** A title is a few words. A passage can lend its opening, if there is nothing better. */
    private static double length(Evidence column) {
        double width = column.width();
        if (width < 10) {
            return 0.5 + width / 20;
        }
        return width <= 40 ? 1 : Math.max(0.6, 1 - (width - 40) / 150);
    }

    private static double notSomethingElse(Evidence column) {
        double looks = 1
                - 0.7
                        * Math.max(
                                column.share(Shape.PERSON),
                                Math.max(column.share(Shape.PLACE), column.share(Shape.MEASURE)));
        double listed = 1 - 0.5 * column.share(value -> value.matches("(?s).{1,30}[、；;|].*"));
        if (column.says(Role.DESCRIPTION) >= 0.5) {
            return 0.9 * looks;
        }
        double sentences = 1 - 0.4 * column.share(value -> value.matches("(?s).*([。，！]|\\p{Ll}\\.$).*"));
        return looks * listed * sentences * (column.saysOtherThan(Role.TITLE) ? 0.3 : 1);
    }
}
