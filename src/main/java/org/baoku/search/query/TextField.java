package org.baoku.search.query;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.search.text.Fold;

/** The places to look in that every archive has. */
@Internal
public enum TextField implements Scope {
    ALL(),
    TITLE("title", "標題", "題名"),
    CREATOR("creator", "作者", "author", "著作者", "創作者"),
    SUBJECT("subject", "主題", "關鍵字"),
    SCAN("scan", "掃描文字", "ocr");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> names;

    TextField(String... names) {
        this.names = List.of(names);
    }

    /** What a query may call it: first its usual name in English, and then that in Chinese. */
    public List<String> names() {
        return names;
    }

    /** Whether it has a column's values anyway. */
    boolean covers(NamedField column) {
        return column.properties().equals(List.of(Terms.DC + name().toLowerCase(Locale.ROOT)));
    }

    public static Optional<TextField> named(String name) {
        String folded = Fold.text(name);
        return Stream.of(values())
                .filter(field -> field.names.stream().map(Fold::text).anyMatch(folded::equals))
                .findFirst();
    }
}
