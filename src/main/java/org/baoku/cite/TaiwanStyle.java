package org.baoku.cite;

import java.util.List;

/** As historians in Taiwan write a note: 作者，〈篇名〉，《報名》，1969年8月25日，第3版。 */
final class TaiwanStyle {
    private TaiwanStyle() {}

    static Citation cite(Reference reference) {
        var source = reference.source();
        var holding = reference.holding();
        boolean isWhole = reference.type() == WorkType.ISSUE || reference.type() == WorkType.BOOK;
        boolean isNews = reference.type() == WorkType.NEWSPAPER_ARTICLE || reference.type() == WorkType.ISSUE;
        String title = reference.citedTitle();
        return new Citation()
                .add(
                        "",
                        Citation.joined(
                                "、",
                                reference.authors().stream()
                                        .map(Author::givenFirst)
                                        .toArray(String[]::new)))
                .add("，", isWhole ? asWhole(title) : "〈" + Citation.isolated(title) + "〉")
                .add("，", asWhole(reference.container()))
                .add("，", Citation.numbered("第#卷", source.volume()) + Citation.numbered("第#期", source.issue()))
                .add("，", reference.container().isEmpty() ? source.publisher() : "")
                .add(
                        "，",
                        reference
                                .date()
                                .map(date -> date.spelled(TaiwanStyle::day, "約"))
                                .orElse(""))
                .add("，", Citation.numbered("第#刊", source.edition()))
                .add("，", Citation.numbered(isNews ? "第#版" : "頁#", source.page()))
                .add(
                        "。",
                        Citation.joined(
                                "，",
                                holding.archive(),
                                holding.collection(),
                                reference.key().id()))
                .add("。", holding.url());
    }

    /** A name that has its marks already, as in 越南文《候鳥報》第1期, gets no more. */
    private static String asWhole(String name) {
        return name.isEmpty() || name.contains("《") ? name : "《" + Citation.isolated(name) + "》";
    }

    private static String day(CitedDate.Parts day) {
        List<Integer> numbers = day.numbers();
        return (day.year() < 1 ? "西元前" + (1 - day.year()) : String.valueOf(day.year())) + "年"
                + (numbers.size() > 1 ? numbers.get(1) + "月" : "")
                + (numbers.size() > 2 ? numbers.get(2) + "日" : "");
    }
}
