package org.baoku.oai;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.baoku.model.Text;

/** A request whose verb is known, and whose arguments are the right ones for it and well-formed (§4). */
record OaiRequest(String verb, Map<String, String> arguments) {
    static final String TOKEN = "resumptionToken";
    static final String PREFIX = "metadataPrefix";
    static final String IDENTIFIER = "identifier";

    private static final String NAME = "[A-Za-z0-9_.!~*'()-]++";

    private record Rule(List<String> required, List<String> optional) {}

    private static final Rule LIST = new Rule(List.of(PREFIX), List.of("from", "until", "set", TOKEN));
    private static final Map<String, Rule> VERBS = Map.of(
            "Identify", new Rule(List.of(), List.of()),
            "ListMetadataFormats", new Rule(List.of(), List.of(IDENTIFIER)),
            "ListSets", new Rule(List.of(), List.of(TOKEN)),
            "GetRecord", new Rule(List.of(IDENTIFIER, PREFIX), List.of()),
            "ListIdentifiers", LIST,
            "ListRecords", LIST);

    static OaiRequest parse(Map<String, List<String>> given) {
        List<String> verbs = given.getOrDefault("verb", List.of());
        Rule rule = verbs.size() == 1 ? VERBS.get(verbs.getFirst()) : null;
        if (rule == null) {
            throw OaiError.badVerb("Give one verb: " + String.join(", ", new TreeMap<>(VERBS).keySet()) + ".");
        }
        var arguments = new TreeMap<String, String>();
        given.forEach((name, values) -> {
            if (!name.equals("verb")) {
                arguments.put(name, checked(name, values, rule));
            }
        });
        if (arguments.containsKey(TOKEN) && arguments.size() > 1) {
            throw OaiError.badArgument("A resumptionToken takes no other argument beside the verb.");
        }
        for (String name : arguments.containsKey(TOKEN) ? List.<String>of() : rule.required) {
            if (!arguments.containsKey(name)) {
                throw OaiError.badArgument("The argument " + name + " is missing.");
            }
        }
        var request = new OaiRequest(verbs.getFirst(), arguments);
        DateRange.of(request);
        return request;
    }

    Optional<String> optional(String name) {
        return Optional.ofNullable(arguments.get(name));
    }

    String required(String name) {
        return Objects.requireNonNull(arguments.get(name), name);
    }

    private static String checked(String name, List<String> values, Rule rule) {
        if (!rule.required.contains(name) && !rule.optional.contains(name)) {
            throw OaiError.badArgument("This verb has no argument \"" + name + "\".");
        }
        if (values.size() != 1) {
            throw OaiError.badArgument("The argument " + name + " must be given once.");
        }
        String value = values.getFirst();
        boolean wellFormed = switch (name) {
            case PREFIX -> value.matches(NAME);
            case "set" -> value.matches(NAME + "(?::" + NAME + ")*+");
            case IDENTIFIER -> isUri(value);
            default -> true;
        };
        if (value.isEmpty() || !wellFormed) {
            throw OaiError.badArgument("The argument " + name + " is not well-formed.");
        }
        return value;
    }

    /** The response repeats it as an {@code anyURI}, which is stricter than the JDK in a few things. */
    private static boolean isUri(String text) {
        if (text.startsWith("?") || text.startsWith("#") || !Text.xmlSafe(text).equals(text)) {
            return false;
        }
        try {
            return new URI(text).getRawSchemeSpecificPart() != null && !text.contains("[");
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
