package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.search.query.NamedField;
import org.baoku.search.query.TextField;
import org.baoku.search.text.Units;
import org.baoku.web.site.page.Page;

/** The fields that a line of the advanced search may be about, under the names that a query gives them. */
@Internal
public final class FieldMenu {
    public record Option(String value, String label, boolean isChosen) {}

    public record Group(String label, List<Option> options) {}

    private final Page page;
    private final String chosen;
    private boolean found;

    private FieldMenu(Page page, String chosen) {
        this.page = page;
        this.chosen = chosen;
    }

    /** Those that every collection has, and then each collection's. The first that goes by the chosen name is chosen. */
    public static List<Group> of(Page page, String chosen) {
        var menu = new FieldMenu(page, chosen);
        var groups = new ArrayList<>(List.of(menu.common()));
        page.archive().collections().forEach(collection -> groups.add(menu.columnsOf(collection)));
        return groups;
    }

    private Group common() {
        var options = new ArrayList<Option>();
        for (TextField field : TextField.values()) {
            options.add(option(
                    field == TextField.ALL
                            ? ""
                            : page.say(field.names().get(1), field.names().getFirst()),
                    page.text("seek.field." + field.name().toLowerCase(Locale.ROOT)),
                    chosen.isEmpty() || TextField.named(chosen).equals(Optional.of(field))));
        }
        return new Group(page.text("seek.everyCollection"), options);
    }

    private Group columnsOf(Collection collection) {
        var options = new ArrayList<Option>();
        for (NamedField field : NamedField.of(page.archive(), collection)) {
            String label = page.language().say(field.column().label());
            if (!Units.nameKey(label).isEmpty()) {
                options.add(option(NamedField.asPrefix(label), label, field.isCalled(chosen)));
            }
        }
        return new Group(collection.settings().title(), options);
    }

    private Option option(String value, String label, boolean fits) {
        boolean isChosen = fits && !found;
        found |= fits;
        return new Option(value, label, isChosen);
    }
}
