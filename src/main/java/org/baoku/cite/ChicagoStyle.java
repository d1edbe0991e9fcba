package org.baoku.cite;

import java.util.List;
import java.util.stream.Stream;

/** An entry in a bibliography of the Chicago Manual of Style, 18th edition, with the page that a note would give. */
final class ChicagoStyle {
    private static final int MOST_AUTHORS = 6;

    private ChicagoStyle() {}

    static Citation cite(Reference reference) {
        var source = reference.source();
        var citation = new Citation().add("", authors(reference.authors()));
        boolean inPaper = !reference.container().isEmpty();
        switch (reference.type()) {
            case ISSUE, BOOK, PICTURE, MAP -> citation.addItalic(". ", reference.citedTitle());
            default -> citation.addQuoted(". ", reference.citedTitle());
        }
        String details = Citation.joined(
                ", ",
                Citation.numbered("vol. #", source.volume()),
                Citation.numbered("no. #", source.issue()),
                inPaper ? "" : source.publisher(),
                reference.date().map(CitedDate::english).orElse("n.d."),
                Citation.numbered("ed. #", source.edition()),
                source.page());
        return citation.add(". ", reference.type().genre)
                .addItalic(". ", reference.container())
                .add(inPaper || reference.type() == WorkType.ISSUE ? ", " : ". ", details)
                .add(". ", reference.location())
                .add(". ", reference.holding().archive())
                .add(". ", reference.holding().url())
                .end(".");
    }

    private static String authors(List<Author> authors) {
        List<String> names = Stream.concat(
                        authors.stream().limit(1).map(Author::familyFirst),
                        authors.stream().skip(1).map(Author::givenFirst))
                .map(Citation::isolated)
                .toList();
        if (names.size() > MOST_AUTHORS) {
            return String.join(", ", names.subList(0, 3)) + ", et al.";
        }
        if (names.size() < 2) {
            return String.join("", names);
        }
        String and = names.size() == 2 && authors.getFirst().isWhole() ? " and " : ", and ";
        return String.join(", ", names.subList(0, names.size() - 1)) + and + names.getLast();
    }
}
