package org.baoku.web.site.page;

import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Text;
import org.baoku.rdf.Iris;

/** A query string, from which links to its neighbours are made. */
public record Parameters(List<Parameter> list) {
    public static final Parameters NONE = new Parameters(List.of());

    public record Parameter(String name, String value) {}

    /** A request's own, less the choice of language and the blanks that an unfilled form sends. */
    static Parameters of(Context ctx) {
        return new Parameters(ctx.queryParamMap().entrySet().stream()
                .flatMap(entry ->
                        entry.getValue().stream().map(value -> new Parameter(entry.getKey(), Text.clean(value))))
                .filter(each -> !each.value.isEmpty() && !each.name.equals("lang"))
                .distinct()
                .toList());
    }

    public List<String> all(String name) {
        return list.stream()
                .filter(each -> each.name.equals(name))
                .map(Parameter::value)
                .toList();
    }

    public Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    /** With this as the name's only value. */
    public Parameters with(String name, String value) {
        return new Parameters(Stream.concat(without(name).list.stream(), Stream.of(new Parameter(name, value)))
                .toList());
    }

    public Parameters without(String... names) {
        return keeping(each -> !List.of(names).contains(each.name));
    }

    public Parameters without(Parameter parameter) {
        return keeping(each -> !each.equals(parameter));
    }

    public Parameters keeping(Predicate<Parameter> wanted) {
        return new Parameters(list.stream().filter(wanted).toList());
    }

    /** With its question mark, or empty. */
    public String query() {
        return list.isEmpty()
                ? ""
                : list.stream()
                        .map(each -> Iris.encode(each.name, "-._~") + "=" + Iris.encode(each.value, "-._~"))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
