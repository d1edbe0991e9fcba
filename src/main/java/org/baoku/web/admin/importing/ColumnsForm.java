package org.baoku.web.admin.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.imports.Import;
import org.baoku.imports.Matching;
import org.baoku.imports.Plan;
import org.baoku.imports.Run;
import org.baoku.ingest.Heading;
import org.baoku.ingest.Requirements;
import org.baoku.model.DateOrder;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.source.Source;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The form that matches a table's headings to its collection's columns.
 *
 * @param matching empty if the table cannot be read as the plan says, and then the problem tells why
 * @param suggestions the headings that were guessed, by column
 */
public record ColumnsForm(
        Import upload,
        Plan plan,
        List<String> sheets,
        List<String> tables,
        Optional<Matching> matching,
        Map<String, String> suggestions,
        String problem) {
    /** The form for one part of an upload, with the choices of the last run if that read the same part. */
    static ColumnsForm open(Visit visit, Import upload, Plan.Part part) {
        Optional<Plan> last = upload.lastRun().map(run -> run.standing().plan()).filter(upload::isAimedAsNow);
        List<String> sheets = List.of();
        List<String> tables = List.of();
        try {
            Source source = upload.open(upload.planFor(part));
            sheets = source.sheets();
            tables = source.tables();
            Plan.Part read = part.table().isEmpty() && tables.size() > 1
                    ? new Plan.Part("", tables.getFirst(), part.encoding())
                    : part;
            Matching matching = Matching.of(upload, read);
            Optional<Plan> earlier = last.filter(plan -> plan.part().equals(read));
            return new ColumnsForm(
                    upload,
                    earlier.orElseGet(() -> upload.planFor(read)),
                    sheets,
                    tables,
                    Optional.of(matching),
                    earlier.isPresent() ? Map.of() : matching.suggestions(),
                    "");
        } catch (Refusal unreadable) {
            return new ColumnsForm(
                    upload,
                    upload.planFor(part),
                    sheets,
                    tables,
                    Optional.empty(),
                    Map.of(),
                    visit.say(unreadable.reason()));
        }
    }

    /** The form as it was posted. Its problem names the required fields that nothing gives. */
    static ColumnsForm posted(Visit visit, Import upload, Plan.Part part) {
        Form form = visit.form();
        Matching matching = Matching.of(upload, part);
        var defaults = new HashMap<String, String>();
        matching.collection().profile().columnNames().stream()
                .filter(name -> form.has("default:" + name))
                .forEach(name -> defaults.put(name, Text.clean(form.text("default:" + name))));
        var plan = new Plan(
                part,
                new Intake(
                        upload.label().profile(),
                        matching.settingsFor(column -> form.texts("column:" + column.name())),
                        defaults,
                        form.texts("key").stream()
                                .filter(heading -> !heading.isEmpty())
                                .distinct()
                                .toList(),
                        dateOrder(form)),
                !form.text("lacking").equals("erase"));
        String unmet = new Requirements(upload.collection(plan), visit.archive().profiles())
                        .unmetBy(
                                matching.headings(),
                                plan.merge()
                                        && visit.archive()
                                                .findCollection(upload.label().collection())
                                                .isPresent())
                        .stream()
                        .map(requirement ->
                                visit.say(requirement.columns().getFirst().label()))
                        .distinct()
                        .collect(Collectors.joining(visit.text("import.mark")));
        String problem = unmet.isEmpty() ? "" : visit.text("import.nothingGivesTheseRequired", unmet);
        Source source = upload.open(plan);
        return new ColumnsForm(
                upload, plan, source.sheets(), source.tables(), Optional.of(matching), Map.of(), problem);
    }

    /** The collection as the form's choices would leave it. */
    public Collection collection() {
        return upload.collection(plan);
    }

    /** The chosen heading of each of a column's lists, with a spare list where it takes several. */
    public List<String> chosen(Column column) {
        String suggestion = suggestions.get(column.name());
        List<String> headings = suggestion != null
                ? List.of(suggestion)
                : matching.orElseThrow().feeding(collection(), column).stream()
                        .distinct()
                        .toList();
        return headings.isEmpty() || column.values() != Column.Values.ONE ? withSpare(headings) : headings;
    }

    public List<String> key() {
        List<Heading> headings = matching.orElseThrow().headings();
        return withSpare(withSpare(collection().intake().key().stream()
                .flatMap(key -> headings.stream()
                        .map(Heading::name)
                        .filter(name -> Text.headingKey(name).equals(Text.headingKey(key)))
                        .limit(1))
                .toList()));
    }

    public int lastRun() {
        return upload.lastRun().map(Run::number).orElse(0);
    }

    static @Nullable DateOrder dateOrder(Form form) {
        return Stream.of(DateOrder.values())
                .filter(order -> order.name().equals(form.text("date-order")))
                .findFirst()
                .orElse(null);
    }

    ColumnsForm after(String earlier) {
        return new ColumnsForm(upload, plan, sheets, tables, matching, suggestions, (earlier + "\n" + problem).strip());
    }

    private static List<String> withSpare(List<String> headings) {
        return Stream.concat(headings.stream(), Stream.of("")).toList();
    }
}
