package org.baoku.source.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** The files of a folder that share a trouble, so that each trouble is one warning. */
@Internal
public final class FileWarnings {
    private static final int NAMED = 20;

    private final Map<String, List<String>> places = new LinkedHashMap<>();

    /** The text of the key takes the folder's name, the count and the first few places. */
    public void add(String key, String place) {
        places.computeIfAbsent(key, fresh -> new ArrayList<>()).add(place);
    }

    public void warn(Output out, String folder) {
        places.forEach((key, all) -> out.warn(Texts.both(key, folder, all.size(), listed(all))));
    }

    private static String listed(List<String> all) {
        return all.stream().limit(NAMED).map(Text::clean).collect(Collectors.joining(", "))
                + (all.size() > NAMED ? ", …" : "");
    }
}
