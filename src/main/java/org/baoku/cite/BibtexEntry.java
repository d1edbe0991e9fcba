package org.baoku.cite;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.Digest;
import org.baoku.model.RecordKey;

/** A reference in BibTeX, with the further fields of biblatex. */
final class BibtexEntry {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\{}%&$#_~^]");

    private final StringBuilder text = new StringBuilder();

    private BibtexEntry() {}

    static String of(Reference reference) {
        var source = reference.source();
        String type =
                reference.type() == WorkType.BOOK ? "book" : source.paper().isEmpty() ? "misc" : "article";
        var entry = new BibtexEntry();
        entry.verbatim(
                        "author",
                        reference.authors().stream().map(BibtexEntry::name).collect(Collectors.joining(" and ")))
                .verbatim("title", "{" + escaped(reference.title()) + "}")
                .field("journal", source.paper())
                .field("entrysubtype", reference.type() == WorkType.NEWSPAPER_ARTICLE ? "newspaper" : "");
        reference.date().ifPresent(entry::date);
        entry.field("volume", source.volume())
                .field("number", source.issue())
                .field("edition", source.edition())
                .field("pages", source.page())
                .field("publisher", source.publisher())
                .field("abstract", reference.content().summary())
                .field("keywords", String.join(", ", reference.content().keywords()))
                .field("language", reference.content().language())
                .field("note", reference.holding().archive() + ", " + reference.location())
                .verbatim("url", reference.holding().url());
        return "@" + type + "{" + key(reference.key()) + entry.text + "\n}\n\n";
    }

    /** BibTeX ignores a key's case, and allows few marks in it. Any other id gets a digest, which keeps it distinct. */
    private static String key(RecordKey key) {
        String whole = key.collection() + ":" + key.id();
        String plain = whole.replaceAll("[^A-Za-z0-9:.-]", "");
        return whole.equals(plain.toLowerCase(Locale.ROOT))
                ? plain
                : plain + "-" + Digest.of(whole).substring(0, 8);
    }

    /** Braces keep a name in one piece. */
    private static String name(Author author) {
        return author.isWhole() ? "{" + escaped(author.family()) + "}" : escaped(author.familyFirst());
    }

    private void date(CitedDate date) {
        field("year", date.start().map(CitedDate.Parts::englishYear).orElseGet(date::english));
        date.start()
                .filter(start -> start.numbers().size() > 1)
                .ifPresent(start -> text.append(",\n  month = ")
                        .append(Month.of(start.numbers().get(1))
                                .name()
                                .substring(0, 3)
                                .toLowerCase(Locale.ROOT)));
        if (date.isNumeric()) {
            verbatim(
                    "date",
                    date.ends().stream()
                            .map(end -> end.digits("-") + (date.approximate() ? "~" : ""))
                            .collect(Collectors.joining("/")));
        }
    }

    private BibtexEntry field(String name, String value) {
        return verbatim(name, escaped(value));
    }

    private BibtexEntry verbatim(String name, String value) {
        if (!value.isEmpty()) {
            text.append(",\n  ").append(name).append(" = {").append(value).append('}');
        }
        return this;
    }

    /** BibTeX counts even escaped braces, so a brace is written by its name. */
    private static String escaped(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(mark -> Matcher.quoteReplacement(
                        switch (mark.group()) {
                            case "\\" -> "{\\textbackslash}";
                            case "{" -> "{\\textbraceleft}";
                            case "}" -> "{\\textbraceright}";
                            case "~" -> "{\\textasciitilde}";
                            case "^" -> "{\\textasciicircum}";
                            default -> "\\" + mark.group();
                        }));
    }
}
