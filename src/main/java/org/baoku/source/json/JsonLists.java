package org.baoku.source.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.source.rows.Candidate;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.TableNames;
import org.baoku.source.systems.OmekaJson;
import org.jspecify.annotations.Nullable;

/**
 * The records within a JSON file that is one object: a list, as in {@code {"total": 2, "data": [{…}, {…}]}}, or objects
 * keyed by their ids, as in {@code {"a1": {…}, "a2": {…}}}.
 */
final class JsonLists {
    /**
     * @param records its name is their dotted path, and its headings are the first one's keys
     * @param expected whether the collection expects any heading of the first one, however deep
     */
    record Found(Candidate records, boolean keyed, boolean expected) {
        String path() {
            return records.name();
        }
    }

    private record Keys(List<String> own, boolean expected) {}

    private final Predicate<String> known;
    private final List<Found> lists = new ArrayList<>();
    private int ownKnownHeadings;

    private JsonLists(Predicate<String> known) {
        this.known = known;
    }

    static JsonLists survey(JsonParser json, Predicate<String> known) throws IOException {
        var survey = new JsonLists(known);
        if (json.nextToken() == JsonToken.START_OBJECT) {
            boolean oneItem = survey.surveyObject(json, "").stream().anyMatch(OmekaJson::isMark);
            if (json.nextToken() != null || oneItem) {
                survey.lists.clear();
            }
        }
        return survey;
    }

    static String dotted(String path, String key) {
        return path.isEmpty() ? Text.trim(key) : path + "." + Text.trim(key);
    }

    List<String> paths() {
        return lists.stream().map(Found::path).filter(path -> !path.isEmpty()).toList();
    }

    /** Empty if there are none, or if the object looks more like a record itself. */
    Optional<Found> choose(@Nullable String asked, String name) {
        if (asked != null) {
            if (paths().isEmpty()) {
                throw Refusal.of("source.noNamedLists", name);
            }
            return named(TableNames.choose(paths(), asked, name));
        }
        if (lists.size() > 1 && ownKnownHeadings < 2 && lists.stream().noneMatch(Found::expected)) {
            return named(Candidate.main(
                            lists.stream().map(Found::records).toList(), name, Texts.both("source.lists"), "--table")
                    .name());
        }
        return lists.stream()
                .max(Comparator.<Found>comparingInt(list -> list.records.known(known))
                        .thenComparing(Found::expected)
                        .thenComparing(list -> !list.keyed)
                        .thenComparingLong(list -> list.records.rows()))
                .filter(list -> list.records.known(known) >= ownKnownHeadings || ownKnownHeadings < 2);
    }

    private Optional<Found> named(String path) {
        return lists.stream().filter(list -> list.path().equals(path)).findFirst();
    }

    /** Returns the object's first keys. */
    private List<String> surveyObject(JsonParser json, String path) throws IOException {
        int listsBefore = lists.size();
        int knownBefore = ownKnownHeadings;
        var keys = new ArrayList<String>();
        List<String> first = List.of();
        long members = 0;
        long alike = 0;
        boolean onlyObjects = true;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (members++ < Limits.COLUMNS) {
                keys.add(key);
            }
            JsonToken token = json.nextToken();
            onlyObjects &= token == JsonToken.START_OBJECT || token == JsonToken.VALUE_NULL;
            switch (token) {
                case START_OBJECT -> {
                    List<String> inner = surveyObject(json, dotted(path, key));
                    first = first.isEmpty() ? inner : first;
                    alike += Collections.disjoint(first, inner) ? 0 : 1;
                }
                case START_ARRAY -> surveyList(json, dotted(path, key));
                default -> ownKnownHeadings += known.test(dotted(path, key)) ? 1 : 0;
            }
        }
        boolean keyed = onlyObjects
                && alike * 2 > members
                && ownKnownHeadings == knownBefore
                && areIds(keys)
                && !areRowNumbers(first);
        if (keyed) {
            lists.subList(listsBefore, lists.size()).clear();
            add(path, true, new Keys(first, first.stream().anyMatch(known)), members);
        }
        return keys;
    }

    /** One key alone is as likely to be a wrapper's name, unless it has a digit. */
    private static boolean areIds(List<String> keys) {
        return keys.size() > 1 || keys.getFirst().chars().anyMatch(Character::isDigit);
    }

    private static boolean areRowNumbers(List<String> keys) {
        return keys.stream().allMatch(key -> key.chars().allMatch(Character::isDigit));
    }

    private void surveyList(JsonParser json, String path) throws IOException {
        long objects = 0;
        var first = new Keys(List.of(), false);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.isExpectedStartObjectToken() && objects++ == 0) {
                first = keys(json, "");
            }
            json.skipChildren();
        }
        if (objects > 0) {
            add(path, false, first, objects);
        }
    }

    private void add(String path, boolean keyed, Keys first, long size) {
        if (lists.size() < Limits.COLUMNS) {
            lists.add(new Found(new Candidate(path, first.own, size, size * first.own.size()), keyed, first.expected));
        }
    }

    /** The keys of an object, or of the objects in a list. */
    private Keys keys(JsonParser json, String path) throws IOException {
        var own = new ArrayList<String>();
        boolean expected = false;
        boolean list = json.isExpectedStartArrayToken();
        while (!json.nextToken().isStructEnd()) {
            String heading = path;
            if (!list) {
                heading = dotted(path, json.currentName());
                if (own.size() < Limits.COLUMNS) {
                    own.add(heading);
                }
                json.nextToken();
            }
            expected |= json.currentToken().isStructStart() ? keys(json, heading).expected : known.test(heading);
        }
        return new Keys(own, expected);
    }
}
