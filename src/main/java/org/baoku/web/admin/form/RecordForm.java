package org.baoku.web.admin.form;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.archive.Archive;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Card.Member;
import org.baoku.catalogue.NewIds;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.Stamps;
import org.baoku.catalogue.Values;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;

/** What a record's form shows. */
public final class RecordForm {
    /** A stretch of the form: some plain fields, or one repeating group. */
    public sealed interface Block {}

    public record Plain(List<Field> fields) implements Block {}

    public record Group(String name, Bilingual label, List<Part> parts) implements Block {}

    /** One member of a group, with the prefix of its boxes and the stored row that it came from. */
    public record Part(String prefix, int row, List<Field> fields) {}

    private final Archive archive;
    private final Revision revision;
    private final Profile profile;
    private final Card card;
    private final PendingFiles files;
    private final Requirements requirements;
    private final Stamps stamps;
    private List<Finding> findings = List.of();
    private List<Row> checkedRows = List.of();
    private String problem = "";
    private String focus = "";
    private String pressed = "";
    private Optional<Card> rejected = Optional.empty();

    RecordForm(Archive archive, Revision revision, Card card, PendingFiles files) {
        this.archive = archive;
        this.revision = revision;
        this.profile = revision.collection().profile();
        this.card = card;
        this.files = files;
        this.stamps = new Stamps(revision.collection());
        this.requirements = new Requirements(revision.collection(), archive.profiles());
    }

    RecordForm withFindings(List<Finding> findings, List<Row> checkedRows) {
        this.findings =
                findings.stream().filter(finding -> !finding.marksDraft()).toList();
        this.checkedRows = checkedRows;
        return this;
    }

    RecordForm withProblem(String problem) {
        this.problem = problem;
        return this;
    }

    RecordForm withFocus(String focus) {
        this.focus = focus;
        return this;
    }

    RecordForm withRejected(Card typed) {
        this.rejected = Optional.of(typed);
        return this;
    }

    RecordForm waitingToPress(String button) {
        this.pressed = button;
        return this;
    }

    /** The id of the button to press again once a long change has finished; or empty text. */
    @Internal
    public String pressed() {
        return pressed;
    }

    /** The day on which the version that the form is based on opens by itself, if it waits for one. */
    @Internal
    public Optional<LocalDate> waitsUntil() {
        return revision.isNew() ? Optional.empty() : version().waitsUntil();
    }

    public Revision revision() {
        return revision;
    }

    public String title() {
        return card.title(profile);
    }

    public String tray() {
        return files.tray();
    }

    public List<Finding> findings() {
        return findings;
    }

    public boolean holds() {
        return findings.stream().anyMatch(Finding::holds);
    }

    /** Whether the version that the form is based on is a draft. */
    @Internal
    public boolean isDraft() {
        return !revision.isNew() && version().submission().draft();
    }

    /** The id that the record would get if none were typed, where its profile has a pattern that can be followed. */
    @Internal
    public Optional<String> nextId() {
        return NewIds.of(archive, revision.collection()).flatMap(ids -> ids.next(card));
    }

    /** Whether saving fills a column in. */
    @Internal
    public boolean stamps(Column column) {
        return stamps.fills(column, revision);
    }

    /** Why it was not saved, apart from its findings; or empty text. */
    public String problem() {
        return problem;
    }

    /** The prefix of the member that was just added, or the name of the group that just lost one. */
    public String focus() {
        return focus;
    }

    /** What was typed, if it was refused because someone else had saved first. */
    public Optional<Card> rejected() {
        return rejected;
    }

    /** The version that the form is based on. A new record has none. */
    public Version version() {
        return archive.ledger().history().version(revision.version());
    }

    public PastChange lastChange() {
        return archive.ledger().history().change(version().change()).orElseThrow();
    }

    /** The id of the field that shows a finding, if one does. */
    public Optional<String> anchor(Finding finding) {
        return blocks().stream()
                .flatMap(block -> switch (block) {
                    case Plain plain -> plain.fields.stream();
                    case Group group -> group.parts.stream().flatMap(part -> part.fields.stream());
                })
                .filter(field -> field.findings().contains(finding))
                .map(Field::id)
                .findFirst();
    }

    /** In the profile's order; a group stands where its first column does. */
    public List<Block> blocks() {
        var blocks = new ArrayList<Block>();
        var groups = new HashSet<String>();
        for (Column column : profile.columns()) {
            String group = column.group();
            if (group == null && isFed(column)) {
                if (blocks.isEmpty() || blocks.getLast() instanceof Group) {
                    blocks.add(new Plain(new ArrayList<>()));
                }
                ((Plain) blocks.getLast()).fields.add(field(column, TypedCard.OWN, card.own(), finding -> true));
            } else if (group != null && groups.add(group)) {
                blocks.add(group(group));
            }
        }
        return blocks;
    }

    private Group group(String name) {
        List<Column> columns = Card.columns(profile, name);
        List<Member> members = card.members(name).isEmpty() && !focus.equals(name)
                ? List.of(new Member(name, Member.NEW, Values.NONE))
                : card.members(name);
        List<Member> checked = Card.of(revision.collection(), checkedRows).members(name);
        var parts = new ArrayList<Part>();
        for (Member member : members) {
            String prefix = TypedCard.prefix(name, parts.size());
            Predicate<Finding> isAbout = finding -> checked.stream()
                    .anyMatch(it -> it.values().equals(member.values())
                            && finding.place()
                                    .rows()
                                    .contains(checkedRows.get(it.row()).number()));
            parts.add(new Part(
                    prefix,
                    member.row(),
                    columns.stream()
                            .filter(this::isFed)
                            .map(column -> field(column, prefix, member.values(), isAbout))
                            .toList()));
        }
        Bilingual first = columns.getFirst().label();
        return new Group(
                name, new Bilingual(first.en().split(":", 2)[0], first.zh().split("[-：]", 2)[0]), parts);
    }

    private Field field(Column column, String prefix, Values all, Predicate<Finding> isAbout) {
        List<String> values = all.of(column);
        Intake intake = revision.collection().intake();
        boolean isId = column.equals(profile.idColumn()) && intake.key().isEmpty();
        return new Field(
                column,
                prefix + column.name(),
                values,
                isId ? column.isFile() : requirements.requires(column),
                isId && revision.hasId() && startsWithId(column, values),
                new ColumnBinding(revision.collection()).defaultOf(column).orElse(""),
                findings.stream()
                        .filter(finding -> column.name().equals(finding.place().column()))
                        .filter(isAbout)
                        .toList(),
                revision.stored().files().stream()
                        .filter(file -> column.isFile() && values.contains(file.name()) && !files.has(file.name()))
                        .toList(),
                values.stream()
                        .filter(value -> column.isFile() && files.has(value))
                        .toList());
    }

    /** Where a column takes several identifiers, the first is the record's id. */
    private boolean startsWithId(Column column, List<String> values) {
        return column.values() == Column.Values.ONE
                ? values.size() == 1 && values.equals(revision.card().all(column))
                : values.indexOf(revision.id()) == 0;
    }

    /** The settings can switch a column off, and then nothing typed for it would be read. */
    private boolean isFed(Column column) {
        return !List.of().equals(revision.collection().intake().columns().get(column.name()));
    }
}
