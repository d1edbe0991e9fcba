package org.baoku.web.admin.form;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Digest;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;
import org.baoku.profile.CodeList;
import org.baoku.profile.Column;

/**
 * One column's boxes in a form.
 *
 * @param name what its boxes are posted as
 * @param fixed its first value is the record's id, and cannot be typed over
 * @param placeholder the default, which is shown and never stored
 * @param files the stored files that its values name
 * @param pending those of its values that name a file which is uploaded and not yet saved
 */
public record Field(
        Column column,
        String name,
        List<String> values,
        boolean required,
        boolean fixed,
        String placeholder,
        List<Finding> findings,
        List<StoredFile> files,
        List<String> pending) {
    /** About how many Latin letters fit across the form. */
    private static final int WHOLE_LINE = 96;

    public String id() {
        return "x" + Digest.of(name).substring(0, 10);
    }

    public boolean takesSeveral() {
        return column.values() != Column.Values.ONE;
    }

    /** Its rows give different values where only one is allowed. */
    public boolean isDisputed() {
        return !takesSeveral() && values.size() > 1;
    }

    /** The text of each box: one for each value, and a spare wherever another may be added. */
    public List<String> boxes() {
        return values.isEmpty() || takesSeveral()
                ? Stream.concat(values.stream(), Stream.of("")).toList()
                : values;
    }

    /** A box of one line would drop the line breaks of a value that has some, and hide the end of a long one. */
    public boolean isLong() {
        return column.kind() instanceof Column.Kind.Paragraphs
                || values.stream()
                        .anyMatch(value -> value.contains("\n") || (!fixed && Text.width(value) > WHOLE_LINE));
    }

    /** Whether a value needs a whole line of the form. */
    @Internal
    public boolean isWide() {
        return values.stream().anyMatch(value -> Text.width(value) > WHOLE_LINE / 3);
    }

    public boolean holds() {
        return findings.stream().anyMatch(Finding::holds);
    }

    public List<CodeList.Code> codes() {
        return column.codeList() == null ? List.of() : column.codeList().codes();
    }

    /** The upper levels of its code list, in order; none for a list of one level. */
    public List<Bilingual> parents() {
        return codes().stream()
                .map(CodeList.Code::parent)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public boolean isListed(String value) {
        return codes().stream().anyMatch(code -> code.label().zh().equals(value));
    }

    public boolean allowsOther() {
        return column.codeList() != null && column.codeList().allowsOther();
    }
}
