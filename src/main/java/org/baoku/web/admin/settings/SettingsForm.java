package org.baoku.web.admin.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.web.admin.gate.Form;

/**
 * The boxes of a settings page. Each carries the value that it was shown with, and only those that were changed are
 * saved, so a page that has stood open for a while undoes nobody else's change.
 */
@Internal
public final class SettingsForm {
    /** What the name of a box's first value starts with. */
    public static final String WAS = "was:";

    private final Map<String, String> was;
    private final Map<String, String> values;
    private final Map<String, String> mistakes = new LinkedHashMap<>();
    private String problem = "";

    SettingsForm(Map<String, String> saved) {
        was = new LinkedHashMap<>(saved);
        values = new LinkedHashMap<>(saved);
    }

    SettingsForm(Map<String, String> saved, Form posted) {
        this(saved);
        for (String name : saved.keySet()) {
            String before = posted.has(WAS + name) ? Text.clean(posted.text(WAS + name)) : was(name);
            if (posted.has(name) && !Text.clean(posted.text(name)).equals(before)) {
                was.put(name, before);
                values.put(name, Text.clean(posted.text(name)));
            }
        }
    }

    /** A box's id in the page. A column's name may hold anything. */
    public static String id(String name) {
        return name.matches("[a-z-]+") ? name : "x" + Digest.of(name).substring(0, 10);
    }

    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    public String was(String name) {
        return was.getOrDefault(name, "");
    }

    /** Empty if the box has none. */
    public String mistake(String name) {
        return mistakes.getOrDefault(name, "");
    }

    public boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    /** Why the form could not be saved, where no box is to blame; or empty. */
    public String problem() {
        return problem;
    }

    /** The new values, by the names of their boxes. */
    Map<String, String> changes() {
        var changes = new LinkedHashMap<>(values);
        changes.entrySet().removeIf(box -> box.getValue().equals(was(box.getKey())));
        return changes;
    }

    void set(String name, String value) {
        values.put(name, value);
    }

    void reject(String name, String mistake) {
        mistakes.put(name, mistake);
    }

    void refuse(String why) {
        problem = why;
    }
}
