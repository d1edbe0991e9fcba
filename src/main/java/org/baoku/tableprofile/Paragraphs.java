package org.baoku.tableprofile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baoku.model.Refusal;
import org.baoku.profile.Definition;

/** Changes some paragraphs of a file that its owner may have edited, and leaves the others as they are. */
final class Paragraphs {
    private final Definition file;
    private final List<String> paragraphs;

    Paragraphs(Definition file) {
        this.file = file;
        this.paragraphs = new ArrayList<>(
                List.of(file.text().replace("\r\n", "\n").strip().split("\n\\s*\n", -1)));
    }

    /** Each paragraph is under a text that is found in it alone. Those that are the same before and after are not touched. */
    Definition change(Map<String, String> before, Map<String, String> after) {
        before.keySet().stream().filter(mark -> !after.containsKey(mark)).forEach(mark -> {
            if (paragraphs.stream().anyMatch(paragraph -> paragraph.contains(mark))) {
                paragraphs.remove(place(mark));
            }
        });
        after.forEach((mark, paragraph) -> {
            if (paragraph.equals(before.get(mark))) {
                return;
            }
            if (paragraphs.stream().anyMatch(each -> each.contains(mark))) {
                paragraphs.set(place(mark), paragraph);
            } else {
                paragraphs.add(paragraph);
            }
        });
        return before.equals(after) ? file : new Definition(file.path(), String.join("\n\n", paragraphs) + "\n");
    }

    private int place(String mark) {
        int[] places = IntStream.range(0, paragraphs.size())
                .filter(i -> paragraphs.get(i).contains(mark))
                .toArray();
        String found = paragraphs.get(places[0]);
        if (places.length > 1
                || found.contains("@prefix")
                || found.indexOf("bk:name") != found.lastIndexOf("bk:name")) {
            throw new Refusal(
                    ("%s has been rearranged, so Baoku cannot change the paragraph with %s. Give each column a "
                                    + "paragraph of its own, or make the change in that file and run baoku remap.")
                            .formatted(file.path(), mark));
        }
        return places[0];
    }
}
