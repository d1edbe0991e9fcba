package org.baoku.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.survey.Markup;

/** Gives every column a role. The surest roles are given first, and each takes its column from those still free. */
@Internal
public final class RoleGuess {
    /** Elements that a column takes only by its heading. Under a looser name, its own says more. */
    private static final List<Role> BY_NAME = List.of(
            Role.CREATOR,
            Role.CONTRIBUTOR,
            Role.PUBLISHER,
            Role.SUBJECT,
            Role.RIGHTS,
            Role.TYPE,
            Role.LANGUAGE,
            Role.FORMAT,
            Role.SOURCE,
            Role.RELATION,
            Role.COVERAGE);

    private final Columns columns;
    private final List<Evidence> free;
    private final List<Assignment> given;
    private final List<Role> settled;

    /** Starts from the roles that the user gave. A settled role is not guessed, even if it has no column. */
    public RoleGuess(Columns columns, List<Assignment> chosen, List<Role> settled) {
        this.columns = columns;
        this.given = new ArrayList<>(chosen);
        this.settled = settled;
        this.free = new ArrayList<>(columns.all());
        free.removeIf(column -> chosen.stream().anyMatch(it -> it.heading().equals(column.heading())));
        List.copyOf(free).stream().filter(RoleGuess::startsClosed).forEach(column -> give(column, Role.STAFF));
    }

    /** The role of a column that has no other. */
    public static Role leftOver(Evidence column) {
        return startsClosed(column) || column.isEmpty() ? Role.STAFF : Role.FIELD;
    }

    private static boolean startsClosed(Evidence column) {
        return Privacy.mayBePrivate(column) || IdChoice.onlyCounts(column) || Visibility.governsRecords(column);
    }

    /** The one column that is the title; or several that are equally likely; or none. */
    public List<String> likelyTitles() {
        return TitleChoice.among(free).stream().map(Evidence::heading).toList();
    }

    /** Every column that could be asked to be the title, the likeliest first. */
    public List<String> possibleTitles() {
        return TitleChoice.ranked(free).stream().map(Evidence::heading).toList();
    }

    /**
     * A column that names the rows which the title leaves blank: a title in another language, or the upper level of a list
     * that is laid out in steps.
     *
     * @param filled for each heading, the share of those rows that fill it
     */
    public Optional<String> secondTitle(ToDoubleFunction<String> filled) {
        Evidence title = having(Role.TITLE).getFirst();
        Predicate<Evidence> upperLevel = column -> title.says(Role.TITLE) < Evidence.CLEAR
                && column.fill() <= 1.5 * (1 - title.fill())
                && !column.isPassages()
                && !column.saysOtherThan(Role.TITLE);
        return TitleChoice.ranked(free).stream()
                .filter(column -> filled.applyAsDouble(column.heading()) >= 0.8 && column.worded() >= 0.8)
                .filter(upperLevel.or(column -> column.says(Role.TITLE) >= Evidence.CLEAR))
                .map(Evidence::heading)
                .findFirst();
    }

    /** Guesses all that is left, once the title and the id are given. */
    public List<Assignment> finish() {
        lendOpening();
        giveBest(Role.FILE, RoleGuess::asFile);
        giveCoordinates();
        giveBest(Role.DATE, column -> asDate(column) * (isStamp(column) ? 0.3 : 1));
        giveMonthAndDay();
        giveBest(Role.URL, RoleGuess::asLink);
        for (Role role : BY_NAME) {
            giveBest(role, column -> asElement(column, role));
        }
        giveBest(Role.DESCRIPTION, RoleGuess::asDescription);
        Stream.concat(BY_NAME.stream(), Stream.of(Role.TITLE, Role.DESCRIPTION, Role.FILE))
                .forEach(this::giveFellows);
        List.copyOf(free).forEach(column -> give(column, leftOver(column)));
        return List.copyOf(given);
    }

    public void give(String heading, Role role) {
        given.remove(new Assignment(heading, Role.STAFF));
        give(columns.get(heading), role);
    }

    /** The columns that have no role yet. */
    public List<Evidence> free() {
        return List.copyOf(free);
    }

    public List<Evidence> having(Role role) {
        return given.stream()
                .filter(it -> it.role() == role)
                .map(it -> columns.get(it.heading()))
                .toList();
    }

    private void give(Evidence column, Role role) {
        free.remove(column);
        given.add(new Assignment(column.heading(), role));
    }

    /** A passage gives the title only its opening, so it is the description too. An address is the link too. */
    private void lendOpening() {
        Stream.concat(
                        having(Role.TITLE).stream()
                                .filter(CellStyle::lendsOpening)
                                .map(column -> new Assignment(column.heading(), Role.DESCRIPTION)),
                        having(Role.IDENTIFIER).stream()
                                .filter(Evidence::isAddresses)
                                .map(column -> new Assignment(column.heading(), Role.URL)))
                .filter(second -> !given.contains(second) && !settled.contains(second.role()))
                .forEach(given::add);
    }

    private void giveBest(Role role, ToDoubleFunction<Evidence> score) {
        if (!settled.contains(role) && having(role).isEmpty()) {
            free.stream()
                    .filter(column -> score.applyAsDouble(column) > 0)
                    .min(Comparator.comparingDouble(column -> -score.applyAsDouble(column)))
                    .ifPresent(column -> give(column, role));
        }
    }

    /** Other columns that plainly are the same element: 關鍵字2 beside 關鍵字1, or a title in another language. */
    private void giveFellows(Role role) {
        List<String> stems =
                having(role).stream().map(it -> HeadingWords.stem(it.heading())).toList();
        for (Evidence column : settled.contains(role) ? List.<Evidence>of() : List.copyOf(free)) {
            boolean plain = role != Role.TITLE && role != Role.FILE && column.says(role) >= Evidence.PLAIN;
            boolean twin = column.says(role) > 0 && stems.contains(HeadingWords.stem(column.heading()));
            if (plain || twin) {
                give(column, role);
            }
        }
    }

    private void giveCoordinates() {
        Optional<Evidence> latitude = degrees(Role.LATITUDE, 90).or(() -> unnamedDegrees(degrees -> degrees <= 90));
        Optional<Evidence> longitude =
                degrees(Role.LONGITUDE, 180).or(() -> unnamedDegrees(degrees -> degrees > 90 && degrees <= 180));
        if (latitude.isPresent() && longitude.isPresent() && !latitude.equals(longitude)) {
            giveBest(Role.LATITUDE, column -> column.equals(latitude.get()) ? 1 : 0);
            giveBest(Role.LONGITUDE, column -> column.equals(longitude.get()) ? 1 : 0);
        }
    }

    /** Under a plain heading many values may be bad, since the map then says what is wrong with them. */
    private Optional<Evidence> degrees(Role role, int most) {
        return free.stream()
                .filter(column -> column.says(role) >= 0.45)
                .filter(column -> column.share(value -> isDecimal(value, degrees -> degrees <= most))
                        >= (column.says(role) >= Evidence.PLAIN ? 0.5 : 0.95))
                .findFirst();
    }

    private Optional<Evidence> unnamedDegrees(Predicate<Double> range) {
        return free.stream()
                .filter(column -> column.share(Shape.DEGREES) >= 0.9)
                .filter(column -> column.share(value -> isDecimal(value, range)) >= 0.95)
                .findFirst();
    }

    private static boolean isDecimal(String value, Predicate<Double> range) {
        return value.matches("[-+]?\\d+(\\.\\d+)?") && range.test(Math.abs(Double.parseDouble(value)));
    }

    private void giveMonthAndDay() {
        if (having(Role.DATE).stream()
                .anyMatch(year -> year.share(value -> value.matches("\\D{0,4}\\d{1,4}年?")) >= 0.95)) {
            giveBest(Role.MONTH, column -> asPartOfDate(column, Role.MONTH, 12));
            if (!having(Role.MONTH).isEmpty()) {
                giveBest(Role.DAY, column -> asPartOfDate(column, Role.DAY, 31));
            }
        }
    }

    private static double asPartOfDate(Evidence column, Role role, int most) {
        double fits = column.share(
                value -> value.matches("\\d\\d?[月日]?") && Integer.parseInt(value.replaceAll("\\D", "")) <= most);
        return fits >= 0.95 && column.says(role) >= Evidence.CLEAR ? column.says(role) : 0;
    }

    private static double asFile(Evidence column) {
        return column.share(Shape.FILE_NAME) >= 0.8 && column.says(Role.FIELD) == 0
                ? (0.5 + column.says(Role.FILE)) * column.fill()
                : 0;
    }

    private boolean isStamp(Evidence column) {
        return column.share(Shape.TIME_OF_DAY) >= 0.5
                || (column.says("created") == 1
                        && columns.all().stream().anyMatch(other -> other.says("changed") == 1));
    }

    /** A column of times of day, unless its heading says otherwise, tells when the record was typed. */
    private static double asDate(Evidence column) {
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

    /** The record's own page, as against a picture's or a licence's. */
    private static double asLink(Evidence column) {
        boolean ownPage = column.isAddresses()
                && column.variety() >= 0.9
                && column.fill() >= 0.5
                && column.share(Shape.PICTURE_URL) < 0.5
                && !column.saysOtherThan(Role.URL)
                && !column.survey().repeatsInARow();
        return ownPage ? (0.3 + column.says(Role.URL)) * column.fill() : 0;
    }

    private static double asElement(Evidence column, Role role) {
        double said = column.says(role);
        boolean loosely =
                List.of(Role.CREATOR, Role.SUBJECT, Role.PUBLISHER, Role.RIGHTS).contains(role)
                        && (said >= Evidence.CLEAR || (role == Role.SUBJECT && said >= 0.5));
        boolean named = said >= Evidence.PLAIN || loosely;
        boolean fits =
                said >= Evidence.PLAIN || column.worded() >= 0.5 || (role == Role.RIGHTS && column.isAddresses());
        return named && fits && !column.saysOtherThan(role) ? said * (0.5 + column.fill()) : 0;
    }

    private static double asDescription(Evidence column) {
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
