package org.baoku.source.newspaper;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.source.rows.FileWarnings;
import org.baoku.source.rows.Output;

/** What one reading of a folder has to tell at its end. */
final class FolderReport {
    private static final int REASONS_GIVEN = 5;

    private final FileWarnings warnings = new FileWarnings();
    private final List<Bilingual> reasons = new ArrayList<>();
    private int severalForms;
    private boolean isPartial;

    /** As {@link FileWarnings#add}. */
    void add(String key, String place) {
        warnings.add(key, place);
    }

    /** As {@link #add}, for what may hold issues that were read before, and have not gone. */
    void missed(String key, String place) {
        warnings.add(key, place);
        isPartial = true;
    }

    /** Why a file could not be read. */
    void because(Bilingual reason) {
        reasons.add(reason);
    }

    void sawSeveralForms() {
        severalForms++;
    }

    void tell(Output out, String folder) {
        if (severalForms > 0) {
            out.detected(Texts.both("newspaper.severalForms", severalForms));
        }
        warnings.warn(out, folder);
        reasons.stream().limit(REASONS_GIVEN).forEach(out::warn);
        if (isPartial) {
            out.partial();
        }
    }
}
