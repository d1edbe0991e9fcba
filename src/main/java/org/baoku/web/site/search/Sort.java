package org.baoku.web.site.search;

import java.util.Arrays;
import java.util.Locale;
import org.baoku.search.Order;
import org.baoku.web.site.page.Page;

/** The values of the parameter {@code sort}. */
public enum Sort {
    RELEVANCE(Order.RELEVANCE, "最相關", "Relevance"),
    NEWEST(Order.NEWEST, "由新到舊", "Newest"),
    OLDEST(Order.OLDEST, "由舊到新", "Oldest"),
    TITLE(Order.TITLE, "題名", "Title"),
    PUBLISHED(Order.RECENTLY_PUBLISHED, "最近收錄", "Recently added");

    private final Order order;
    private final String zh;
    private final String en;

    Sort(Order order, String zh, String en) {
        this.order = order;
        this.zh = zh;
        this.en = en;
    }

    static Sort named(Page page, String name) {
        String names =
                String.join(", ", Arrays.stream(values()).map(Sort::parameter).toList());
        return Arrays.stream(values())
                .filter(sort -> sort.parameter().equals(name))
                .findFirst()
                .orElseThrow(() -> page.badRequest("sort 只能是：" + names + "。", "sort is one of: " + names + "."));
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
            case NEWEST -> page.say("後收錄的在前", "Last added");
            case OLDEST -> page.say("先收錄的在前", "First added");
            default -> label(page);
        };
    }

    String label(Page page) {
        return page.say(zh, en);
    }
}
