package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.search.query.Clause;
import org.baoku.search.query.Clause.Match;
import org.baoku.search.query.Clauses;
import org.baoku.search.query.NamedField;
import org.baoku.web.http.Responses;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.Parameters.Parameter;

/**
 * The advanced search. It takes the parameters of a search to fill itself from, and once sent leads to an ordinary one.
 *
 * @param boxes what is looked for anywhere, one for each kind of match
 * @param lines those with a choice of field, blank ones included
 * @param others the parameters of a search but its words
 */
@Internal
public record AdvancedForm(Page page, List<Clause> boxes, List<Clause> lines, Parameters others) {
    static final String PATH = "/search/advanced";

    private static final String SENT = "go";
    private static final int MOST_LINES = 10;
    private static final int BLANK_LINES = 2;

    /** A filter of the search that the form has no control for, and keeps unless it is told not to. */
    public record Kept(Parameter parameter, Link shown) {}

    static void answer(Page page) {
        SearchForm.requireEncoded(page);
        Parameters given = page.parameters();
        Parameters others =
                given.keeping(each -> SearchForm.isKnown(page, each.name())).without("q", "page");
        var clauses = new Clauses(NamedField.of(page.archive()));
        boolean sent = given.first(SENT).isPresent();
        var form = sent ? typed(page, given, others) : of(page, clauses, String.join(" ", given.all("q")), others);
        if (!form.problems().isEmpty()) {
            page.ctx().status(400);
        } else if (sent) {
            String query = clauses.write(
                    Stream.concat(form.boxes.stream(), form.lines.stream()).toList());
            Stream<Parameter> words = query.isEmpty() ? Stream.empty() : Stream.of(new Parameter("q", query));
            var search =
                    new Parameters(Stream.concat(words, others.list().stream()).toList());
            Responses.redirect(page.ctx(), 303, page.link("/search") + search.query());
            return;
        }
        page.send("advanced", form);
    }

    /** How a kind of match is written in the form. */
    public static String word(Match match) {
        return match.name().toLowerCase(Locale.ROOT);
    }

    public String label(Match match) {
        return page.text("seek.match." + word(match));
    }

    public List<DateBoxes.Problem> problems() {
        return new DateBoxes(page).problems(others);
    }

    public List<Kept> kept() {
        return others.without("collection", "from", "until").list().stream()
                .flatMap(each -> FacetLinks.shown(page, FieldFilter.all(page, List.of()), each)
                        .map(shown -> new Kept(each, shown)))
                .toList();
    }

    public List<FieldMenu.Option> sorts() {
        Sort current = others.first("sort").map(name -> Sort.named(page, name)).orElse(Sort.RELEVANCE);
        return Stream.of(Sort.values())
                .map(sort -> new FieldMenu.Option(
                        sort == Sort.RELEVANCE ? "" : sort.parameter(), sort.label(page), sort == current))
                .toList();
    }

    private static AdvancedForm typed(Page page, Parameters given, Parameters others) {
        return new AdvancedForm(
                page,
                Stream.of(Match.values())
                        .map(match ->
                                new Clause("", match, given.first(word(match)).orElse("")))
                        .toList(),
                padded(IntStream.rangeClosed(1, MOST_LINES)
                        .filter(line -> given.first("words" + line).isPresent())
                        .mapToObj(line -> new Clause(
                                NamedField.asPrefix(given.first("field" + line).orElse("")),
                                match(given.first("match" + line).orElse("")),
                                given.first("words" + line).orElseThrow()))
                        .toList()),
                others);
    }

    private static AdvancedForm of(Page page, Clauses clauses, String query, Parameters others) {
        var lines = new ArrayList<>(clauses.read(query));
        if (lines.size() > MOST_LINES) {
            lines = new ArrayList<>(List.of(new Clause("", Match.ALL, query)));
        }
        var boxes = new ArrayList<Clause>();
        for (Match match : Match.values()) {
            Clause box = lines.stream()
                    .filter(line -> line.field().isEmpty() && line.match() == match)
                    .findFirst()
                    .orElse(new Clause("", match, ""));
            lines.remove(box);
            boxes.add(box);
        }
        return new AdvancedForm(page, boxes, padded(lines), others);
    }

    private static List<Clause> padded(List<Clause> lines) {
        return Stream.concat(
                        lines.stream(),
                        Collections.nCopies(
                                lines.isEmpty() ? BLANK_LINES + 1 : BLANK_LINES, new Clause("", Match.ALL, ""))
                                .stream())
                .limit(MOST_LINES)
                .toList();
    }

    private static Match match(String word) {
        return Stream.of(Match.values())
                .filter(match -> word(match).equals(word))
                .findFirst()
                .orElse(Match.ALL);
    }
}
