package org.baoku.rml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.rml.input.Input;
import org.baoku.rml.input.Input.Reference;

/** Finds a row's parents by an index, where RMLMapper would compare every row with every other. */
final class Join {
    private final Node parentMap;
    private final boolean isSameRow;
    private final List<Reference> childKey;
    private final Map<List<String>, List<Integer>> parentRows = new HashMap<>();

    /** Without conditions a row joins itself if both maps read one source, and else every row of the parent. */
    Join(Node parentMap, Input child, List<Reference> childKey, Input parent, List<Reference> parentKey) {
        this.parentMap = parentMap;
        this.childKey = childKey;
        this.isSameRow = childKey.isEmpty() && child.equals(parent);
        IntStream.range(0, isSameRow ? 0 : parent.size())
                .forEach(row -> keys(parentKey, row)
                        .forEach(key -> parentRows
                                .computeIfAbsent(key, first -> new ArrayList<>(1))
                                .add(row)));
    }

    Node parentMap() {
        return parentMap;
    }

    List<Integer> parentsOf(int row) {
        return isSameRow
                ? List.of(row)
                : keys(childKey, row).stream()
                        .flatMap(key -> parentRows.getOrDefault(key, List.of()).stream())
                        .toList();
    }

    /** Each choice of one value from every reference. A row that lacks one has no key, and joins nothing. */
    private static List<List<String>> keys(List<Reference> references, int row) {
        List<List<String>> keys = List.of(List.of());
        for (Reference reference : references) {
            List<String> values = reference.values(row);
            keys = keys.stream()
                    .flatMap(key -> values.stream()
                            .map(value -> Stream.concat(key.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return keys;
    }
}
