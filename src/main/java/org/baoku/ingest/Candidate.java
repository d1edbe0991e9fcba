package org.baoku.ingest;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;

/**
 * A record on its way in.
 *
 * @param unusableFiles why each file that was found could not be taken in, by its name
 * @param findings what is known to be wrong before it is lifted
 */
record Candidate(String id, Submission submission, Map<String, Bilingual> unusableFiles, List<Finding> findings) {
    /** A draft carries the finding that holds it, by whichever way it comes. */
    Candidate {
        if (submission.draft() && findings.stream().noneMatch(Finding::marksDraft)) {
            var mark = Finding.ofDraft(submission.rows().getFirst().number());
            findings = Stream.concat(findings.stream(), Stream.of(mark)).toList();
        }
    }

    Candidate(String id, Submission submission) {
        this(id, submission, Map.of(), List.of());
    }

    Candidate with(Finding finding) {
        return new Candidate(
                id,
                submission,
                unusableFiles,
                Stream.concat(findings.stream(), Stream.of(finding)).toList());
    }

    Candidate withFiles(UnaryOperator<StoredFile> change) {
        return new Candidate(id, submission.withFiles(change), unusableFiles, findings);
    }

    Candidate asDraftIf(boolean draft) {
        return draft ? new Candidate(id, submission.asDraft(), unusableFiles, findings) : this;
    }
}
