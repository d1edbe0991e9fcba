package org.baoku.cite;

import java.util.List;

/** An entry in a reference list of APA, 7th edition. */
final class ApaStyle {
    private static final int MOST_AUTHORS = 20;

    private ApaStyle() {}

    static Citation cite(Reference reference) {
        var citation = new Citation();
        String date = "(" + reference.date().map(ApaStyle::date).orElse("n.d.") + ")";
        if (reference.authors().isEmpty()) {
            addTitle(reference, citation).add(". ", date);
        } else {
            addTitle(reference, citation.add("", authors(reference.authors())).add(". ", date));
        }
        var source = reference.source();
        String issue =
                source.issue().isEmpty() || source.volume().isEmpty() ? source.issue() : "(" + source.issue() + ")";
        boolean inPaper = !reference.container().isEmpty();
        String numbers = Citation.joined(", ", source.volume() + issue, source.edition(), source.page());
        citation.addItalic(". ", reference.container());
        if (inPaper && !source.volume().isEmpty()) {
            citation.addItalic(", ", source.volume())
                    .add("", issue)
                    .add(", ", source.edition())
                    .add(", ", source.page());
        } else {
            citation.add(inPaper ? ", " : ". ", numbers);
        }
        return citation.add(". ", inPaper ? "" : source.publisher())
                .add(". ", reference.holding().archive())
                .add(" ", "(" + Citation.isolated(reference.location()) + ")")
                .add(". ", reference.holding().url());
    }

    private static Citation addTitle(Reference reference, Citation citation) {
        if (reference.container().isEmpty()) {
            citation.addItalic(". ", reference.citedTitle());
        } else {
            citation.add(". ", reference.citedTitle());
        }
        return citation.add(" ", reference.type().genre.isEmpty() ? "" : "[" + reference.type().genre + "]");
    }

    private static String date(CitedDate date) {
        return date.spelled(day -> Citation.joined(", ", day.englishYear(), day.englishDay()), "ca. ");
    }

    private static String authors(List<Author> authors) {
        List<String> names = authors.stream()
                .map(Author::withInitials)
                .map(Citation::isolated)
                .toList();
        if (names.size() == 1) {
            return names.getFirst();
        }
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_AUTHORS) - 1))
                + (names.size() > MOST_AUTHORS ? ", … " : ", & ")
                + names.getLast();
    }
}
