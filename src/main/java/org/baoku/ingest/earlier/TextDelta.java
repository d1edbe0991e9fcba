package org.baoku.ingest.earlier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;

/** How the texts of pages differ between two versions of a record, in the files that both have. */
@Internal
public final class TextDelta {
    private record Step(String sha256, int page, Optional<PageText> from, Optional<PageText> to) {}

    private final List<Step> steps = new ArrayList<>();

    public TextDelta(Submission from, Submission to) {
        for (StoredFile older : from.files()) {
            to.files().stream()
                    .filter(file -> file.sha256().equals(older.sha256()))
                    .findFirst()
                    .ifPresent(newer -> compare(older, newer));
        }
    }

    private void compare(StoredFile older, StoredFile newer) {
        Stream.concat(older.texts().stream(), newer.texts().stream())
                .map(PageText::page)
                .distinct()
                .map(page -> new Step(older.sha256(), page, older.text(page), newer.text(page)))
                .filter(step -> !step.from.equals(step.to))
                .forEach(steps::add);
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Takes every step in a file, whatever its pages have. */
    public StoredFile forced(StoredFile file) {
        return applied(file, step -> true);
    }

    /** Takes the steps of those pages that still have the text from which the step leads. */
    public StoredFile whereUnchanged(StoredFile file) {
        return applied(file, step -> file.text(step.page).equals(step.from));
    }

    private StoredFile applied(StoredFile file, Predicate<Step> due) {
        StoredFile result = file;
        for (Step step : steps) {
            if (step.sha256.equals(file.sha256()) && due.test(step)) {
                result = step.to.isPresent() ? result.with(step.to.get()) : result.withoutText(step.page);
            }
        }
        return result;
    }
}
