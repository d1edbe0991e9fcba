package org.baoku.cite;

/** A reference in RIS. A tag counts only at the start of a line, and no value has a line break. */
final class RisEntry {
    private final StringBuilder text = new StringBuilder();

    private RisEntry() {}

    static String of(Reference reference) {
        var source = reference.source();
        var entry = new RisEntry().tag("TY", reference.type().ris).tag("TI", reference.title());
        reference.authors().forEach(author -> entry.tag("AU", author.familyFirst()));
        entry.tag("T2", source.paper());
        reference.date().ifPresent(entry::date);
        entry.tag("VL", source.volume())
                .tag("IS", source.issue())
                .tag("ET", source.edition())
                .tag("SP", source.page())
                .tag("PB", source.publisher())
                .tag("AB", reference.content().summary());
        reference.content().keywords().forEach(keyword -> entry.tag("KW", keyword));
        entry.tag("LA", reference.content().language())
                .tag("DB", reference.holding().archive())
                .tag("AN", reference.location())
                .tag("UR", reference.holding().url());
        return entry.text + "ER  - \r\n\r\n";
    }

    /** {@code YYYY/MM/DD/other}, where the last part says what the numbers cannot. */
    private void date(CitedDate date) {
        String start = date.withSlashes().orElse("");
        int parts = date.start().map(day -> day.numbers().size()).orElse(1);
        tag("PY", date.start().map(CitedDate.Parts::englishYear).orElse(""));
        tag("DA", start + "/".repeat(4 - parts) + (date.isPlain() ? "" : date.english()));
    }

    private RisEntry tag(String tag, String value) {
        if (!value.isEmpty()) {
            text.append(tag)
                    .append("  - ")
                    .append(value.replaceAll("\\v+", " "))
                    .append("\r\n");
        }
        return this;
    }
}
