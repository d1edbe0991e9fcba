package org.baoku.source.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/** The lists of objects within a JSON file that is one object, such as {@code {"total": 2, "data": [{…}, {…}]}}. */
final class JsonLists {
    private record Found(String path, int knownHeadings, long size) {}

    private final Predicate<String> known;
    private final List<Found> lists = new ArrayList<>();
    private int ownKnownHeadings;

    private JsonLists(Predicate<String> known) {
        this.known = known;
    }

    static JsonLists survey(JsonParser json, Predicate<String> known) throws IOException {
        var survey = new JsonLists(known);
        if (json.nextToken() == JsonToken.START_OBJECT) {
            survey.surveyObject(json, "");
            if (json.nextToken() != null) {
                survey.lists.clear();
            }
        }
        return survey;
    }

    static String dotted(String path, String key) {
        return path.isEmpty() ? Text.trim(key) : path + "." + Text.trim(key);
    }

    /** The path of the list of records. Empty if there is none, or if the object looks more like a record itself. */
    Optional<String> choose(@Nullable String asked, String name) {
        if (asked != null) {
            if (lists.isEmpty()) {
                throw new Refusal(
                        "--table does not apply to %s, which has no named lists. Leave it out.".formatted(name));
            }
            return Optional.of(TableNames.choose(lists.stream().map(Found::path).toList(), asked, name));
        }
        return lists.stream()
                .max(Comparator.comparingInt(Found::knownHeadings).thenComparingLong(Found::size))
                .filter(list -> list.knownHeadings() >= ownKnownHeadings || ownKnownHeadings < 2)
                .map(Found::path);
    }

    private void surveyObject(JsonParser json, String path) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            switch (json.nextToken()) {
                case START_OBJECT -> surveyObject(json, dotted(path, key));
                case START_ARRAY -> surveyList(json, dotted(path, key));
                default -> ownKnownHeadings += known.test(dotted(path, key)) ? 1 : 0;
            }
        }
    }

    private void surveyList(JsonParser json, String path) throws IOException {
        long objects = 0;
        int knownHeadings = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.isExpectedStartObjectToken() && objects++ == 0) {
                knownHeadings = knownKeys(json);
            }
            json.skipChildren();
        }
        if (objects > 0 && lists.size() < Limits.COLUMNS) {
            lists.add(new Found(path, knownHeadings, objects));
        }
    }

    private int knownKeys(JsonParser json) throws IOException {
        int count = 0;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            count += known.test(key) ? 1 : 0;
            json.nextToken();
            json.skipChildren();
        }
        return count;
    }
}
