package org.baoku.roles;

import java.util.List;
import org.baoku.survey.Markup;

/** How well a column suits a role, by its heading and its cells. At 0 it does not; otherwise the highest score wins. */
final class RoleScores {
    private RoleScores() {}

    static double asFile(Evidence column) {
        return column.share(Shape.FILE_NAME) >= 0.8 && column.says(Role.FIELD) == 0
                ? (0.5 + column.says(Role.FILE)) * column.fill()
                : 0;
    }

    /** A column of times of day, unless its heading says otherwise, tells when the record was typed. */
    static double asDate(Evidence column) {
        double said = column.says(Role.DATE);
        double dated = column.dated();
        boolean likely = said >= 0.9
                ? dated > 0 || said >= Evidence.PLAIN
                : said > 0
                        ? dated >= 0.3
                        : dated >= 0.7
                                && !column.saysOtherThan(Role.DATE)
                                && column.says(Role.FIELD) == 0
                                && column.share(Shape.TIME_OF_DAY) < 0.5;
        return likely && !column.isEmpty()
                ? Math.max(said, 0.2) * Math.sqrt(dated + 0.01) * (0.3 + column.fill())
                        + Math.min(column.width(), 10) / 1000
                : 0;
    }

    static double asPartOfDate(Evidence column, Role role, int most) {
        double fits = column.share(
                value -> value.matches("\\d\\d?[月日]?") && Integer.parseInt(value.replaceAll("\\D", "")) <= most);
        return fits >= 0.95 && column.says(role) >= Evidence.CLEAR ? column.says(role) : 0;
    }

    /** The record's own page, as against a picture's or a licence's. */
    static double asLink(Evidence column) {
        boolean ownPage = column.isAddresses()
                && column.variety() >= 0.9
                && column.fill() >= 0.5
                && column.share(Shape.PICTURE_URL) < 0.5
                && !column.saysOtherThan(Role.URL)
                && !column.survey().repeatsInARow();
        return ownPage ? (0.3 + column.says(Role.URL)) * column.fill() : 0;
    }

    static double asElement(Evidence column, Role role) {
        double said = column.says(role);
        boolean loosely =
                List.of(Role.CREATOR, Role.SUBJECT, Role.PUBLISHER, Role.RIGHTS).contains(role)
                        && (said >= Evidence.CLEAR || (role == Role.SUBJECT && said >= 0.5));
        boolean named = said >= Evidence.PLAIN || loosely;
        boolean fits =
                said >= Evidence.PLAIN || column.worded() >= 0.5 || (role == Role.RIGHTS && column.isAddresses());
        return named && fits && !column.saysOtherThan(role) ? said * (0.5 + column.fill()) : 0;
    }

    static double asDescription(Evidence column) {
        double said = column.says(Role.DESCRIPTION);
        if (said >= 0.9 || (said >= 0.5 && column.width() >= 20 && column.worded() >= 0.8)) {
            return column.saysOtherThan(Role.DESCRIPTION) ? 0 : said * (0.5 + column.fill());
        }
        boolean prose = column.width() >= 50
                && column.variety() >= 0.7
                && column.survey().share(Markup.LITERAL) == 0
                && column.share(value -> value.matches("(?s).*([。，！]|\\p{L}[.,!?]( |$)).*")) >= 0.6;
        return prose && column.worded() >= 0.8 && !column.saysOtherThan(Role.DESCRIPTION)
                ? 0.1 * column.fill() * Math.min(1, column.width() / 400)
                : 0;
    }
}
