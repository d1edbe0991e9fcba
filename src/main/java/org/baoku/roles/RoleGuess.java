package org.baoku.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.baoku.model.Internal;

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
        giveBest(Role.FILE, RoleScores::asFile);
        giveCoordinates();
        giveBest(Role.DATE, column -> RoleScores.asDate(column) * (isStamp(column) ? 0.3 : 1));
        giveMonthAndDay();
        giveBest(Role.URL, RoleScores::asLink);
        for (Role role : BY_NAME) {
            giveBest(role, column -> RoleScores.asElement(column, role));
        }
        giveBest(Role.DESCRIPTION, RoleScores::asDescription);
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
            giveBest(Role.MONTH, column -> RoleScores.asPartOfDate(column, Role.MONTH, 12));
            if (!having(Role.MONTH).isEmpty()) {
                giveBest(Role.DAY, column -> RoleScores.asPartOfDate(column, Role.DAY, 31));
            }
        }
    }

    private boolean isStamp(Evidence column) {
        return column.share(Shape.TIME_OF_DAY) >= 0.5
                || (column.says("created") == 1
                        && columns.all().stream().anyMatch(other -> other.says("changed") == 1));
    }
}
