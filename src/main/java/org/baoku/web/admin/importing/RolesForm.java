package org.baoku.web.admin.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.imports.Import;
import org.baoku.imports.Plan;
import org.baoku.imports.Planners;
import org.baoku.imports.Question;
import org.baoku.ingest.Observer;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.plan.FirstRows;
import org.baoku.plan.Proposal;
import org.baoku.source.Source;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.tables.FieldsTable;

/**
 * The page on which a table's columns are given roles.
 *
 * @param table empty if there is a question or a problem in its way
 * @param samples a value under each heading, to answer a question by
 */
@Internal
public record RolesForm(
        Import upload,
        Plan plan,
        List<String> sheets,
        List<String> tables,
        Optional<FieldsTable> table,
        Optional<Question> question,
        Map<String, String> samples,
        String problem) {
    private static final int SAMPLED_ROWS = 50;

    static RolesForm of(Visit visit, Planners planners, Import upload, Plan plan) {
        try {
            Source source = upload.open(plan);
            var table = FieldsTable.of(
                    visit,
                    plan.revision(),
                    tried -> upload.planning(
                            planners,
                            plan.part(),
                            planner -> Proposal.of(
                                    upload.archive(),
                                    planner.plan(upload.wishes(plan.revised(tried.orElse(null))), Observer.NONE))));
            return new RolesForm(
                    upload, plan, source.sheets(), source.tables(), Optional.of(table), Optional.empty(), Map.of(), "");
        } catch (Refusal refusal) {
            return refused(visit, upload, plan, refusal);
        }
    }

    static RolesForm refused(Visit visit, Import upload, Plan plan, Refusal refusal) {
        Optional<Question> question = Question.in(refusal);
        List<String> sheets = List.of();
        List<String> tables = List.of();
        var samples = new HashMap<String, String>();
        try {
            Source source = upload.open(plan);
            sheets = source.sheets();
            tables = source.tables();
            if (question.filter(it -> it.topic() == Question.Topic.TITLE).isPresent()) {
                FirstRows.read(
                        source,
                        SAMPLED_ROWS,
                        row -> row.cells().stream()
                                .filter(cell -> !cell.text().isBlank())
                                .forEach(cell -> samples.putIfAbsent(cell.heading(), Text.cut(cell.text(), 40))));
            }
        } catch (Refusal unreadable) {
            // The first refusal has said why.
        }
        return new RolesForm(
                upload,
                plan,
                sheets,
                tables,
                Optional.empty(),
                question,
                samples,
                question.isPresent() ? "" : visit.say(refusal.reason()));
    }

    boolean isReady() {
        return table.filter(it -> it.problem().isEmpty()).isPresent();
    }

    RolesForm after(String earlier) {
        return new RolesForm(
                upload, plan, sheets, tables, table, question, samples, (earlier + "\n" + problem).strip());
    }
}
