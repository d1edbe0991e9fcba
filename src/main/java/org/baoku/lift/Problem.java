package org.baoku.lift;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Finding.Severity;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a record's cells, before there is a graph for SHACL to see. */
public enum Problem {
    NO_ID("NoId", Severity.VIOLATION),
    ID_TOO_LONG("IdTooLong", Severity.VIOLATION),
    OAI_ID_TAKEN("OaiIdTaken", Severity.VIOLATION),
    DISAGREEMENT("Disagreement", Severity.VIOLATION),
    SEVERAL_VALUES("SeveralValues", Severity.VIOLATION),
    IMPOSSIBLE_DATE("ImpossibleDate", Severity.VIOLATION),
    AMBIGUOUS_DATE("AmbiguousDate", Severity.VIOLATION),
    NOT_A_DATE("NotADate", Severity.WARNING),
    FORBIDDEN_CHARACTER("ForbiddenCharacter", Severity.WARNING),
    LOOKS_LIKE_HTML("LooksLikeHtml", Severity.WARNING),
    HAS_ESCAPES("HasEscapes", Severity.WARNING),
    NOT_A_URL("NotAUrl", Severity.WARNING),
    MISSING_FILE("MissingFile", Severity.WARNING),
    UNUSABLE_FILE("UnusableFile", Severity.WARNING),
    @Internal
    NO_OPENING_DAY("NoOpeningDay", Severity.VIOLATION),
    @Internal
    NOT_A_LINK("NotALink", Severity.WARNING);

    private final String code;
    private final Severity severity;

    Problem(String code, Severity severity) {
        this.code = code;
        this.severity = severity;
    }

    /** A finding in a column. The parts fill the message after the column's name, and may be {@link Bilingual}. */
    public Finding in(Column column, List<Long> rows, @Nullable String value, Object... parts) {
        var arguments = new Object[parts.length + 1];
        arguments[0] = column.name();
        System.arraycopy(parts, 0, arguments, 1, parts.length);
        String field = column.fields().isEmpty() ? null : column.fields().getFirst();
        return new Finding(
                severity,
                code,
                new Finding.Place(rows, column.name(), field, null, value),
                Texts.both("finding.problem." + code, arguments),
                false);
    }
}
