package org.baoku.source.newspaper;

import java.util.List;
import org.baoku.files.ListedName;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;

/** Writes issues as rows, one a page, under the headings of the built-in profile for them. */
final class IssueRows {
    static final String PROFILE = "newspaper";
    static final String EDITION = "edition";
    static final String VOLUME = "volume";
    static final String NUMBER = "number";
    static final String LCCN = "lccn";
    static final String PLACE = "place";
    static final String LANGUAGE = "language";
    static final String SCAN = "scan";

    private static final List<String> HEADINGS = List.of("identifier", "paper", "date", EDITION, "page", SCAN);
    /** A heading that no issue has a value for is left out, so that a merging import keeps what staff typed there. */
    private static final List<String> FURTHER = List.of(VOLUME, NUMBER, LCCN, PLACE, LANGUAGE);

    private IssueRows() {}

    static void write(List<Issue> issues, String source, Output out) {
        var row = new RowBuilder(source, HEADINGS);
        for (Issue issue : issues) {
            for (Issue.Page page : issue.pages()) {
                row.begin(row.number() + 1);
                row.add("identifier", issue.key().id());
                row.add("paper", issue.paper());
                row.add("date", issue.key().day().toString());
                row.add(EDITION, issue.facts().getOrDefault(EDITION, issue.key().edition()));
                row.add("page", page.label());
                row.add(SCAN, ListedName.of(page.file().name()));
                for (String heading : FURTHER) {
                    String fact = issue.facts().getOrDefault(heading, "");
                    if (!fact.isEmpty()) {
                        row.add(heading, fact);
                    }
                }
                out.row(row.row());
            }
        }
        out.headings(row.headings());
    }
}
