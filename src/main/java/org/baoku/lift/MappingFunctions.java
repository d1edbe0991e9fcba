package org.baoku.lift;

import be.ugent.idlab.knows.functions.agent.Agent;
import be.ugent.idlab.knows.functions.agent.Arguments;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.model.Calendar;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.profile.Profile;
import org.baoku.rdf.Authority;
import org.baoku.rdf.Iris;

/**
 * The FnO functions that a mapping can call, which {@code ontology/functions.ttl} describes. None of them throws:
 * RMLMapper would swallow it. A missing argument is an empty text, and an empty result is no value.
 */
final class MappingFunctions implements Agent {
    static final String NAMESPACE = "urn:baoku:function#";
    static final List<String> NAMES = List.of(
            "date",
            "join",
            "pair",
            "person",
            "record",
            "match",
            "expand",
            "language",
            "foreignLanguage",
            "languageTags",
            "mediaType",
            "opening",
            "entity");
    static final List<String> PARAMETERS =
            List.of("text", "month", "day", "second", "separator", "foreign", "collection", "if", "is", "pattern");

    /** RML has no literal without a language where a mapping asks for one, so this stands for none. */
    static final String NO_LANGUAGE = "und";

    /** What RMLMapper calls for a join. */
    private static final String EQUAL = "http://example.com/idlab/function/equal";

    private static final String JOINED = "http://users.ugent.be/~bjdmeest/function/grel.ttl#valueParameter";
    private static final int LONGEST_OPENING = 200;
    private static final Pattern RANGE = Pattern.compile("(.*\\p{Alpha})(\\d{1,3})\\s*[-~～–]\\s*(\\d{1,3})");
    private static final Pattern TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z]{4})?(-[a-zA-Z]{2})?");

    private final Map<String, String> languageTags = new HashMap<>();
    private final Map<String, Pattern> patterns = new HashMap<>();
    private final Map<String, String> typedDates = new HashMap<>();
    private final boolean keepsBadDates;
    private DateReader dates = new DateReader(Calendar.MINGUO, null);

    MappingFunctions(Profile profile) {
        keepsBadDates = profile.gentle();
        for (var code : profile.languages().codes()) {
            String tag = code.notation();
            if (tag != null) {
                code.spellings().forEach(name -> languageTags.put(name, tag));
            }
        }
    }

    void startRecord(DateReader dates) {
        this.dates = dates;
        typedDates.clear();
    }

    /** How a date of this record was typed, if that is worth showing. */
    Optional<String> typedAs(String edtf) {
        return Optional.ofNullable(typedDates.get(edtf));
    }

    @Override
    public Object execute(String function, Arguments arguments, boolean debug) {
        return execute(function, arguments);
    }

    @Override
    public Object execute(String function, Arguments arguments) {
        if (function.equals(EQUAL)) {
            return arguments.get(JOINED).stream().anyMatch(arguments.get(JOINED + "2")::contains);
        }
        List<String> texts = all(arguments, "text");
        Stream<String> results = switch (function.substring(NAMESPACE.length())) {
            case "date" ->
                texts.stream().map(text -> date(dateText(text, one(arguments, "month"), one(arguments, "day"))));
            case "join" ->
                texts.stream().map(text -> join(text, one(arguments, "separator"), one(arguments, "second")));
            case "pair" -> Stream.of(pair(arguments));
            case "person" ->
                Stream.of(pair(arguments))
                        .filter(name -> !name.isEmpty())
                        .map(name -> "names/person/" + Iris.segment(name));
            case "record" -> records(texts, arguments);
            case "match" -> texts.stream().map(text -> match(text, one(arguments, "pattern")));
            case "expand" -> texts.stream().flatMap(text -> expand(text).stream());
            case "language" -> Stream.of(tags(texts).findFirst().orElse(NO_LANGUAGE));
            case "foreignLanguage" ->
                Stream.of(tags(texts)
                        .filter(tag -> !tag.startsWith("zh"))
                        .findFirst()
                        .orElse(NO_LANGUAGE));
            case "languageTags" -> tags(texts);
            case "mediaType" -> texts.stream().map(MappingFunctions::mediaType);
            case "opening" -> texts.stream().map(text -> Text.opening(text, LONGEST_OPENING));
            case "entity" ->
                texts.stream().flatMap(text -> Authority.read(text).stream()).map(Authority.Entity::iri);
            default -> throw new IllegalArgumentException(function);
        };
        return results.filter(result -> !result.isEmpty()).toList();
    }

    /** The one text that a date in one column, or in three, is read from. */
    static String dateText(String year, String month, String day) {
        if (isNone(month)) {
            return isNone(day) ? year : year.replace("年", "") + "年?月" + day.replace("日", "") + "日";
        }
        String yearAndMonth = year.replace("年", "") + "年" + month.replace("月", "") + "月";
        return isNone(day) ? yearAndMonth : yearAndMonth + day.replace("日", "") + "日";
    }

    private static boolean isNone(String number) {
        return number.chars().allMatch(digit -> digit == '0');
    }

    private String date(String text) {
        return switch (dates.read(text)) {
            case DateReading.Dated dated -> {
                if (dated.keepsTypedText() && !text.equals(dated.span().edtf())) {
                    typedDates.put(dated.span().edtf(), text);
                }
                yield dated.span().edtf();
            }
            case DateReading.NotADate() -> text;
            default -> keepsBadDates ? text : "";
        };
    }

    private static String join(String first, String separator, String second) {
        return second.isEmpty() ? first : first + separator + second;
    }

    private String match(String text, String pattern) {
        var matcher = patterns.computeIfAbsent(pattern, Pattern::compile).matcher(text);
        if (!matcher.find()) {
            return "";
        }
        String found = matcher.group(Math.min(1, matcher.groupCount()));
        return found == null ? "" : found;
    }

    private static List<String> expand(String text) {
        var range = RANGE.matcher(text);
        if (!range.matches() || Integer.parseInt(range.group(2)) > Integer.parseInt(range.group(3))) {
            return List.of(text);
        }
        var ids = new ArrayList<String>();
        String digits = "%0" + range.group(2).length() + "d";
        for (int n = Integer.parseInt(range.group(2)); n <= Integer.parseInt(range.group(3)); n++) {
            ids.add(range.group(1) + String.format(Locale.ROOT, digits, n));
        }
        return ids;
    }

    private Stream<String> tags(List<String> languages) {
        return languages.stream()
                .map(name -> languageTags.getOrDefault(name, name))
                .filter(TAG.asMatchPredicate());
    }

    private static String pair(Arguments arguments) {
        return Text.pair(one(arguments, "text"), one(arguments, "foreign"));
    }

    private static Stream<String> records(List<String> ids, Arguments arguments) {
        String wanted = one(arguments, "is");
        if (!wanted.isEmpty() && !all(arguments, "if").contains(wanted)) {
            return Stream.empty();
        }
        String collection = one(arguments, "collection");
        return ids.stream()
                .map(id -> collection.isEmpty() ? id : collection + "/" + id)
                .filter(key -> key.matches("(?s)[^/]+/.+"))
                .map(key -> Iris.RELATIVE.record(RecordKey.parse(key)).substring(1));
    }

    private static String mediaType(String fileName) {
        String type = URLConnection.guessContentTypeFromName(fileName.replaceAll("[#?]", "_"));
        return type == null ? "" : type;
    }

    private static List<String> all(Arguments arguments, String parameter) {
        return arguments.get(NAMESPACE + parameter).stream()
                .map(Object::toString)
                .toList();
    }

    private static String one(Arguments arguments, String parameter) {
        return all(arguments, parameter).stream().findFirst().orElse("");
    }

    @Override
    public void close() {}
}
