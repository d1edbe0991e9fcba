package org.baoku.cli;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Texts;

/** Finds the language of whoever runs a command. */
final class Locales {
    private Locales() {}

    /**
     * Goes by the first of the variables that is set, and else by the system's language. The variables are read here
     * because Java takes a locale that is not installed for English.
     */
    static Texts textsFor(Map<String, String> environment, Locale system) {
        String locale = Stream.of("BAOKU_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse(system.getLanguage());
        return locale.matches("(?i)zh([-_.@].*)?") ? Texts.CHINESE : Texts.ENGLISH;
    }
}
