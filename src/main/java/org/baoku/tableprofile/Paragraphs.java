package org.baoku.tableprofile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baoku.model.Refusal;
import org.baoku.profile.Definition;

/** Changes some paragraphs of a file that its owner may have edited, and leaves the others as they are. */
final class Paragraphs {
    private final Definition file;
    private final List<String> original;
    private final List<String> paragraphs;

    Paragraphs(Definition file) {
        this.file = file;
        this.original = List.of(file.text().replace("\r\n", "\n").strip().split("\n\\s*\n", -1));
        this.paragraphs = new ArrayList<>(original);
    }

    /** Each paragraph is under a text that is found in it alone. Those that are the same before and after are not touched. */
    Paragraphs change(Map<String, String> before, Map<String, String> after) {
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
        return this;
    }

    void edit(String mark, UnaryOperator<String> edit) {
        int place = place(mark);
        paragraphs.set(place, edit.apply(paragraphs.get(place)));
    }

    /** Puts some paragraphs in an order, in the places that they have between them. */
    void arrange(List<String> marks) {
        List<Integer> places =
                marks.stream().map(mark -> places(mark).findFirst().orElse(-1)).toList();
        List<Integer> ascending = places.stream().sorted().toList();
        if (!places.equals(ascending)) {
            List<String> moved =
                    marks.stream().map(mark -> paragraphs.get(place(mark))).toList();
            for (int i = 0; i < moved.size(); i++) {
                paragraphs.set(ascending.get(i), moved.get(i));
            }
        }
    }

    Definition file() {
        return paragraphs.equals(original) ? file : new Definition(file.path(), String.join("\n\n", paragraphs) + "\n");
    }

    private IntStream places(String mark) {
        return IntStream.range(0, paragraphs.size())
                .filter(i -> paragraphs.get(i).contains(mark));
    }

    private int place(String mark) {
        int[] places = places(mark).toArray();
        String found = places.length == 1 ? paragraphs.get(places[0]) : "";
        if (found.isEmpty() || found.contains("@prefix") || found.indexOf("bk:name") != found.lastIndexOf("bk:name")) {
            throw Refusal.of("plan.rearranged", file.path(), mark);
        }
        return places[0];
    }
}
