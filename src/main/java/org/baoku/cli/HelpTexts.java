package org.baoku.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;
import java.util.Set;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The texts of {@code --help}, as picocli asks for them: {@code help.baoku.undo.usage.description} for a command,
 * {@code help.baoku.undo.overwrite-edits} for its option, and {@code help.archive} for an option of several commands.
 */
final class HelpTexts extends ResourceBundle {
    private static final String START = "help.";

    private final Texts texts;
    private final Set<String> keys;

    HelpTexts(Texts texts) {
        this.texts = texts;
        this.keys = texts.keys("help");
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return keys.contains(START + key) ? texts.text(START + key) : null;
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(
                keys.stream().map(key -> key.substring(START.length())).toList());
    }
}
