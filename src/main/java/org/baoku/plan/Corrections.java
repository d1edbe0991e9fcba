package org.baoku.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.baoku.config.Intake;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Text;
import org.baoku.roles.Assignment;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Role;
import org.baoku.roles.RoleGuess;

/** Lays the user's word on some columns over the roles that they have. No column is ever left without a role. */
final class Corrections {
    private final Wishes wishes;
    private final Columns columns;
    private final String source;
    private final List<Assignment> roles;

    Corrections(Wishes wishes, Columns columns, String source, List<Assignment> before) {
        this.wishes = wishes;
        this.columns = columns;
        this.source = source;
        this.roles = new ArrayList<>(before);
    }

    /** The roles that the user has named a column for, or has said that none has. */
    static List<Role> settledBy(Intake options) {
        return options.columns().keySet().stream()
                .flatMap(name -> Role.ofColumn(name).stream())
                .toList();
    }

    /** The roles that need a column in the profile, for the options to be about. */
    static Set<Role> namedIn(Intake options) {
        Set<Role> named = EnumSet.noneOf(Role.class);
        options.defaults().keySet().forEach(name -> Role.ofColumn(name).ifPresent(named::add));
        return named;
    }

    /** The options without the roles, which are kept in the profile and not in the settings. */
    static Intake withoutRoles(Intake options, String profile, List<String> key) {
        Map<String, List<String>> others = new TreeMap<>(options.columns());
        others.keySet().removeIf(name -> Role.ofColumn(name).isPresent());
        return new Intake(profile, others, options.defaults(), key, options.dateOrder());
    }

    List<Assignment> apply() {
        List<String> known = roles.stream().map(Assignment::heading).toList();
        wishes.options()
                .columns()
                .forEach((name, headings) -> Role.ofColumn(name)
                        .ifPresent(role ->
                                give(role, headings.stream().map(this::spelling).toList())));
        wishes.opened().stream().map(this::spelling).forEach(this::open);
        wishes.closed().stream().map(this::spelling).forEach(this::close);
        known.stream()
                .filter(heading -> rolesOf(heading).isEmpty())
                .forEach(heading -> roles.add(new Assignment(heading, RoleGuess.leftOver(columns.get(heading)))));
        return List.copyOf(roles);
    }

    /** A heading that this source lacks keeps its role, since the rows of earlier sources are still read by it. */
    private void give(Role role, List<String> headings) {
        roles.removeIf(each -> each.role() == role && columns.headings().contains(each.heading()));
        for (String heading : headings) {
            roles.removeIf(each -> each.heading().equals(heading) && !keeps(each, role));
            roles.add(new Assignment(heading, role));
            if (role == Role.TITLE
                    && CellStyle.lendsOpening(columns.get(heading))
                    && rolesOf(heading).size() == 1) {
                roles.add(new Assignment(heading, Role.DESCRIPTION));
            }
        }
    }

    /** A column that is given a role loses its others; but not the id or the title, nor one given in the same breath. */
    private boolean keeps(Assignment old, Role given) {
        return old.role() != given
                && (old.role() == Role.IDENTIFIER
                        || old.role() == Role.TITLE
                        || (old.role() == Role.DESCRIPTION
                                && given == Role.TITLE
                                && CellStyle.lendsOpening(columns.get(old.heading())))
                        || settledBy(wishes.options()).contains(old.role()));
    }

    private void open(String heading) {
        if (rolesOf(heading).isEmpty() || rolesOf(heading).contains(Role.STAFF)) {
            replace(heading, Role.FIELD);
        }
    }

    private void close(String heading) {
        for (Role role : List.of(Role.IDENTIFIER, Role.TITLE)) {
            boolean only = rolesOf(heading).contains(role)
                    && roles.stream().filter(each -> each.role() == role).count() == 1;
            if (only && (role == Role.TITLE || wishes.options().key().isEmpty())) {
                throw Refusal.of("plan.cannotClose", heading, role.word());
            }
        }
        replace(heading, Role.STAFF);
    }

    private void replace(String heading, Role role) {
        roles.removeIf(each -> each.heading().equals(heading));
        roles.add(new Assignment(heading, role));
    }

    private List<Role> rolesOf(String heading) {
        return roles.stream()
                .filter(each -> each.heading().equals(heading))
                .map(Assignment::role)
                .toList();
    }

    private String spelling(String typed) {
        List<String> all = Stream.concat(
                        columns.headings().stream(), roles.stream().map(Assignment::heading))
                .toList();
        return columns.spelling(typed)
                .or(() -> all.stream()
                        .filter(heading -> Text.headingKey(heading).equals(Text.headingKey(typed)))
                        .findFirst())
                .orElseThrow(() -> Refusal.of(
                        "plan.noHeading",
                        source,
                        typed,
                        Spelling.suggestion(typed, all),
                        String.join(", ", columns.headings())));
    }
}
