package org.baoku.roles;

import java.util.stream.Stream;

/** Whether a column may be private. In doubt it is: opening it is one option, and what was public cannot be unseen. */
final class Privacy {
    private Privacy() {}

    static boolean mayBePrivate(Evidence column) {
        return column.says(Role.STAFF.word()) > 0 || showsInItsValues(column);
    }

    private static boolean showsInItsValues(Evidence column) {
        if (column.says(Role.TITLE) >= Evidence.CLEAR || column.says(Role.RIGHTS) >= Evidence.PLAIN) {
            return false;
        }
        double personal = Stream.of(Shape.PHONE, Shape.EMAIL, Shape.NATIONAL_ID)
                .filter(shape -> shape == Shape.EMAIL || !isCatalogueNumber(column))
                .mapToDouble(column::share)
                .sum();
        if (isMeantForReaders(column)) {
            return personal >= 0.5 || (column.isPassages() && column.share(Shape.NATIONAL_ID) >= 0.05);
        }
        return personal >= 0.02
                || (!column.isPassages()
                        && Stream.of(Shape.MONEY, Shape.GIFT, Shape.SHELF)
                                .anyMatch(shape -> column.share(shape) >= 0.3));
    }

    /** Accession numbers and ISBNs may look like telephone numbers. */
    private static boolean isCatalogueNumber(Evidence column) {
        return column.says(Role.IDENTIFIER) >= 0.9 || column.says("standard") > 0 || column.isAddresses();
    }

    /** An article may quote a telephone number, and a statement of rights says whom to ask. */
    private static boolean isMeantForReaders(Evidence column) {
        return column.width() >= 400
                || Stream.of(Role.DESCRIPTION, Role.RIGHTS, Role.PUBLISHER)
                        .anyMatch(role -> column.says(role) >= Evidence.CLEAR);
    }
}
