package org.baoku.source.workbook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * A formula such as {@code HYPERLINK("https://example.org/" & A2, "View")}. A workbook saves only the text that it
 * shows, so its target is worked out here, from quoted text and cells of the same row.
 *
 * @param row where the formula was written, which the rows that share it keep
 */
record LinkFormula(String formula, long row) {
    private static final Pattern CALL = Pattern.compile("(?i)(?<![\\w.])HYPERLINK\\(\\s*+(CONCAT(?:ENATE)?\\()?");
    private static final Pattern TERM = Pattern.compile(
            "\\G\\s*+(?:\"((?:[^\"]++|\"\")*+)\"|(?:\\[\\.)?\\$?([A-Z]{1,3})(\\d{1,7})]?)\\s*+([&,;)])");

    static Optional<LinkFormula> of(String formula, long row) {
        return CALL.matcher(formula).find() ? Optional.of(new LinkFormula(formula, row)) : Optional.empty();
    }

    /** Adds its target, or empty text if that cannot be worked out. A link within the workbook is no address. */
    void addTo(Map<Integer, String> links, int column, List<String> texts) {
        String shown = column < texts.size() ? texts.get(column) : "";
        String target = target(texts).orElse(shown.contains("://") ? shown : "");
        if (!shown.isEmpty() && !target.startsWith("#")) {
            links.put(column, target.strip());
        }
    }

    private Optional<String> target(List<String> texts) {
        var call = CALL.matcher(formula);
        if (!call.find()) {
            return Optional.empty();
        }
        String ends = call.group(1) == null ? ",;)" : ")";
        var target = new StringBuilder();
        for (var term = TERM.matcher(formula.substring(call.end())); term.find(); ) {
            if (term.group(1) != null) {
                target.append(term.group(1).replace("\"\"", "\""));
            } else if (Long.parseLong(term.group(3)) == row) {
                int column = CellReference.convertColStringToIndex(term.group(2));
                target.append(column < texts.size() ? texts.get(column) : "");
            } else {
                break;
            }
            if (ends.contains(term.group(4))) {
                boolean goesOn = call.group(1) != null
                        && formula.substring(call.end() + term.end())
                                .stripLeading()
                                .startsWith("&");
                return goesOn ? Optional.empty() : Optional.of(target.toString());
            }
        }
        return Optional.empty();
    }
}
