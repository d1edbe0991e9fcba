package org.baoku.rights;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.Internal;

/**
 * Recognises a statement in what a cataloguer typed. Every word must belong to it, so "Text CC BY 4.0, photos reserved"
 * and "not CC BY" are no statements.
 */
@Internal
public final class Statements {
    private static final StatementFile FILE = new StatementFile();
    private static final int LONGEST = 300;
    private static final Pattern ADDRESS = Pattern.compile("(?:https?://)?(?:www\\.)?"
            + "((?:creativecommons|rightsstatements)\\.org/[a-z0-9/.-]*[a-z0-9])/?(?:\\?language=[a-z-]+)?");
    private static final Pattern DEED = Pattern.compile("/(?:deed|legalcode)(?:\\.[a-z-]+)?$");
    private static final Pattern VERSION = Pattern.compile("v?(\\d)(\\d)");

    /** A code of three letters counts only as it is spelt: "Inc." is not InC. */
    private static final Pattern SHORT_WORD = Pattern.compile("\\p{P}*[A-Za-z]{2,3}\\p{P}*");

    private static final Pattern MARKS = Pattern.compile("[\\s\\p{P}─−&&[^?]]");
    private static final Map<String, String> IRIS =
            FILE.byIri.keySet().stream().collect(Collectors.toMap(iri -> iri.toLowerCase(Locale.ROOT), iri -> iri));
    private static final List<Map.Entry<String, String>> LONGEST_FIRST = FILE.words.entrySet().stream()
            .map(word -> Map.entry(letters(folded(word.getKey())), word.getValue()))
            .sorted(Comparator.comparing(word -> -word.getKey().length()))
            .toList();

    private Statements() {}

    /** Those that a form offers. */
    public static List<Statement> offered() {
        return List.copyOf(FILE.offered);
    }

    /** The statement that a text names by its address, its name or both, and nothing else. */
    public static Optional<Statement> named(String typed) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        if (SHORT_WORD.matcher(typed).matches()) {
            return FILE.offered.stream()
                    .filter(known -> known.code().split(" ", -1)[0].equals(typed) && !typed.equals("CC"))
                    .findFirst();
        }
        var addresses = ADDRESS.matcher(folded(typed).replace(".zh_", ".zh-"));
        List<String> iris =
                addresses.results().map(found -> iriOf(found.group(1))).collect(Collectors.toList());
        Optional<List<String>> words = words(letters(addresses.replaceAll("")));
        if (words.isEmpty()) {
            return Optional.empty();
        }
        iris.addAll(starting(words.get(), "http", 0));
        if (words.get().stream().anyMatch(word -> word.startsWith("element:"))) {
            iris.add(licence(words.get()));
        } else if (words.get().stream().anyMatch(word -> word.matches("port:.*|version:(?!1\\.0).*"))) {
            return Optional.empty();
        }
        List<Statement> all = iris.stream()
                .flatMap(iri -> Optional.ofNullable(FILE.byIri.get(iri)).stream())
                .toList();
        return all.stream()
                .filter(one -> all.size() == iris.size() && all.stream().allMatch(one::isCoveredBy))
                .findFirst();
    }

    /** Whether a text names a statement, with its version if it is a licence. */
    public static boolean isComplete(String typed) {
        return named(typed)
                .filter(statement -> statement.inEdm() != Statement.InEdm.NEEDS_VERSION)
                .isPresent();
    }

    private static String iriOf(String address) {
        String plain = DEED.matcher(address).replaceFirst("").replace(".org/page/", ".org/vocab/");
        return IRIS.getOrDefault("http://" + plain + "/", "");
    }

    /** What each word stands for, or empty if one is unknown. */
    private static Optional<List<String>> words(String letters) {
        var meanings = new ArrayList<String>();
        for (String rest = letters; !rest.isEmpty(); ) {
            var version = VERSION.matcher(rest);
            String ahead = rest;
            Optional<Map.Entry<String, String>> word = version.lookingAt()
                    ? Optional.of(Map.entry(version.group(), "version:" + version.group(1) + "." + version.group(2)))
                    : LONGEST_FIRST.stream()
                            .filter(known -> ahead.startsWith(known.getKey()))
                            .findFirst();
            if (word.isEmpty()) {
                return Optional.empty();
            }
            meanings.add(word.get().getValue());
            rest = rest.substring(word.get().getKey().length());
        }
        return Optional.of(meanings);
    }

    /** Two licences in one text make no address, since an element or a version is then said unevenly. */
    private static String licence(List<String> words) {
        List<String> elements = starting(words, "element:", "element:".length());
        boolean even = elements.stream()
                        .map(element -> words.stream()
                                .filter(("element:" + element)::equals)
                                .count())
                        .distinct()
                        .count()
                == 1;
        var path = new ArrayList<>(List.of(elements.stream().sorted().collect(Collectors.joining("-"))));
        path.addAll(starting(words, "version:", "version:".length()));
        path.addAll(starting(words, "port:", "port:".length()));
        return even ? StatementFile.LICENCES + String.join("/", path) + "/" : "";
    }

    private static List<String> starting(List<String> words, String start, int cut) {
        return words.stream()
                .filter(word -> word.startsWith(start))
                .map(word -> word.substring(cut))
                .distinct()
                .toList();
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static String letters(String text) {
        return MARKS.matcher(text).replaceAll("");
    }
}
