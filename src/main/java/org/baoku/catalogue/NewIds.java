package org.baoku.catalogue;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.ingest.Ids;
import org.baoku.ledger.RecordState;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.Column;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;

/**
 * Makes the next id of the pattern that a profile gives as {@code bk:newId}. In it, {@code {COLUMN:yyMMdd}} is the day
 * in a column, or today; {@code {A}} the next letter; {@code {001}} the next number; and {@code {same}} what the id of
 * the last saved record has there.
 */
@Internal
public final class NewIds {
    private static final Pattern PART = Pattern.compile("\\{[^{}]*}|[^{]+|\\{");
    private static final String SAME = "{same}";
    private static final String LETTER = "{A}";
    private static final Pattern NUMBER = Pattern.compile("\\{0*1}");
    private static final Pattern DAY = Pattern.compile("\\{(.+):([yMd-]+)}");

    private final Archive archive;
    private final Collection collection;
    private final List<String> parts;

    private NewIds(Archive archive, Collection collection, String pattern) {
        this.archive = archive;
        this.collection = collection;
        this.parts = PART.matcher(pattern).results().map(MatchResult::group).toList();
    }

    /** Empty if the collection's profile has no pattern. */
    public static Optional<NewIds> of(Archive archive, Collection collection) {
        return new Statements(collection.profile().mapping().triples())
                .with(Terms.bk("newId")).stream()
                        .findFirst()
                        .map(triple -> new NewIds(archive, collection, Terms.text(triple.getObject())));
    }

    /** An id that no record has or had; or none, if the pattern continues an earlier id and there is no such. */
    public Optional<String> next(Card card) {
        var withdrawn = new ArrayList<String>();
        Optional<String> id = next(card, withdrawn);
        while (id.filter(it -> !withdrawn.contains(it) && isTaken(it)).isPresent()) {
            withdrawn.add(id.orElseThrow());
            id = next(card, withdrawn);
        }
        return id;
    }

    String require(Card card) {
        return next(card).orElseThrow(() -> Objection.of("records.typeTheId"));
    }

    private Optional<String> next(Card card, List<String> withdrawn) {
        String id = "";
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            if (part.equals(SAME)) {
                Optional<String> same = ofLastSaved(i);
                if (same.isEmpty()) {
                    return same;
                }
                id += same.orElseThrow();
            } else if (part.equals(LETTER)) {
                int last = following(id, "[A-Za-z]", withdrawn)
                        .mapToInt(letter -> Character.toUpperCase(letter.charAt(0)))
                        .max()
                        .orElse('A' - 1);
                id += Character.toString(Math.min(last + 1, 'Z'));
            } else if (NUMBER.matcher(part).matches()) {
                long last = following(id, "[0-9]{1,18}", withdrawn)
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0);
                id += String.format(Locale.ROOT, "%0" + width(part) + "d", last + 1);
            } else {
                id += part.startsWith("{") ? day(part, card) : part;
            }
        }
        return Optional.of(id);
    }

    /** What comes next in each id that starts so. */
    private Stream<String> following(String start, String shape, List<String> withdrawn) {
        Stream<String> live = live(start).map(state -> state.key().id()).takeWhile(id -> id.startsWith(start));
        var pattern = Pattern.compile(Pattern.quote(start) + "(" + shape + ")");
        return Stream.concat(live, withdrawn.stream())
                .map(pattern::matcher)
                .filter(Matcher::lookingAt)
                .map(it -> it.group(1));
    }

    private Optional<String> ofLastSaved(int index) {
        var shape = Pattern.compile(IntStream.range(0, parts.size())
                .mapToObj(i -> i == index ? "(.+?)" : shape(parts.get(i)))
                .collect(Collectors.joining()));
        return live("").filter(state -> !Ids.isStandIn(state.key().id())
                        && shape.matcher(state.key().id()).matches())
                .max(Comparator.comparingLong(RecordState::latest))
                .map(state -> shape.matcher(state.key().id()))
                .filter(Matcher::matches)
                .map(it -> it.group(1));
    }

    private static String shape(String part) {
        if (NUMBER.matcher(part).matches()) {
            return "[0-9]{" + width(part) + ",}";
        }
        return part.equals(LETTER) ? "[A-Za-z]" : part.startsWith("{") ? ".+?" : Pattern.quote(part);
    }

    private static int width(String number) {
        return number.length() - "{}".length();
    }

    private String day(String part, Card card) {
        Matcher day = DAY.matcher(part);
        Optional<Column> column = day.matches() ? collection.profile().column(day.group(1)) : Optional.empty();
        if (column.isEmpty()) {
            throw Refusal.of("records.badNewId", collection.profile().name(), part);
        }
        var dates = new DateReader(
                collection.settings().calendar(), collection.intake().dateOrder());
        return card.all(column.orElseThrow()).stream()
                .flatMap(text -> dates.read(text) instanceof DateReading.Dated dated
                        ? dated.span().day().stream()
                        : Stream.empty())
                .findFirst()
                .orElseGet(() -> LocalDate.ofInstant(
                        archive.clock().instant(), archive.settings().timeZone()))
                .format(DateTimeFormatter.ofPattern(day.group(2), Locale.ROOT));
    }

    private Stream<RecordState> live(String afterId) {
        return archive.ledger().holdings().live(collection.name(), afterId);
    }

    private boolean isTaken(String id) {
        return archive.ledger().holdings().state(collection.key(id)).latest() != 0;
    }
}
