package org.baoku.web.site.search;

import java.util.Arrays;
import java.util.Locale;
import org.baoku.search.Order;
import org.baoku.web.site.page.Page;

/** The values of the parameter {@code sort}. */
public enum Sort {
    RELEVANCE(Order.RELEVANCE),
    NEWEST(Order.NEWEST),
    OLDEST(Order.OLDEST),
    TITLE(Order.TITLE),
    PUBLISHED(Order.RECENTLY_PUBLISHED);

    private final Order order;

    Sort(Order order) {
        this.order = order;
    }

    static Sort named(Page page, String name) {
        String names =
                String.join(", ", Arrays.stream(values()).map(Sort::parameter).toList());
        return Arrays.stream(values())
                .filter(sort -> sort.parameter().equals(name))
                .findFirst()
                .orElseThrow(() -> page.refuse(400, "site.sortIsOneOf", names));
    }

    Order order() {
        return order;
    }

    String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Undated records go by when they were published. */
    String labelWithoutDates(Page page) {
        return switch (this) {
            case NEWEST -> page.text("site.lastAdded");
            case OLDEST -> page.text("site.firstAdded");
            default -> label(page);
        };
    }

    String label(Page page) {
        return page.text("site.sort." + parameter());
    }
}
