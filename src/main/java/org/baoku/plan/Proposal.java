package org.baoku.plan;

import java.util.Comparator;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.plan.IngestPlan.Origin;
import org.baoku.profile.Column;

/**
 * What there is to show of a plan. It outlives its planner.
 *
 * @param uses in the order in which readers see them
 * @param unrevised the revision that would change nothing
 */
@Internal
public record Proposal(
        Collection collection,
        Origin origin,
        List<ColumnUse> uses,
        List<Bilingual> notes,
        List<Preview.Fact> firstRecord,
        Revision unrevised) {

    public static Proposal of(Archive archive, IngestPlan plan) {
        List<Column> columns = plan.collection().profile().columns();
        List<ColumnUse> uses = plan.uses().stream()
                .sorted(Comparator.comparing(use -> use.feeds().isEmpty()
                        ? columns.size()
                        : columns.indexOf(use.feeds().getFirst())))
                .toList();
        var unrevised = new Revision(
                Revision.basisOf(
                        archive.findCollection(plan.collection().name()).orElse(null)),
                uses.stream()
                        .filter(ColumnUse::canBeRevised)
                        .map(use -> new Revision.Entry(use.heading(), use.roles(), ""))
                        .toList());
        return new Proposal(plan.collection(), plan.origin(), uses, plan.notes(), Preview.of(plan), unrevised);
    }
}
