package org.baoku.format;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.profile.CodeList;

/** Turns a language as a cataloguer typed it into the tag that a standard wants: 中文, Chinese and chi are all zh. */
@Internal
public final class LanguageTags {
    private static final Pattern TAG = Pattern.compile("([a-zA-Z]{2,3})((?:[-_][a-zA-Z0-9]{2,8})*+)");
    private static final Pattern SPEECH = Pattern.compile("[語语]$");
    private static final Set<String> ISO_639_1 = Set.of(Locale.getISOLanguages());
    private static final Map<String, String> BY_NAME = names();

    private LanguageTags() {}

    /** The tags of a record's languages, each once. A language with no code in ISO 639-1 is left out. */
    public static List<String> of(List<String> typed, Publication publication) {
        return of(typed, publication.collection().profile().languages());
    }

    /** The same for any record, given its profile's list of languages. */
    public static List<String> of(List<String> typed, CodeList languages) {
        return typed.stream()
                .map(name -> languages.codes().stream()
                        .filter(code -> code.spellings().anyMatch(name::equals))
                        .flatMap(code -> Stream.ofNullable(code.notation()))
                        .findFirst()
                        .orElse(name))
                .flatMap(name -> tag(name).stream())
                .distinct()
                .toList();
    }

    private static Optional<String> tag(String typed) {
        var parts = TAG.matcher(typed);
        if (parts.matches()) {
            String code = parts.group(1).toLowerCase(Locale.ROOT);
            String language = ISO_639_1.contains(code)
                    ? code
                    : ULocale.createCanonical(code).getLanguage();
            if (ISO_639_1.contains(language)) {
                return Optional.of(language + parts.group(2).replace('_', '-'));
            }
        }
        return Optional.ofNullable(BY_NAME.get(key(typed)));
    }

    private static Map<String, String> names() {
        var names = new HashMap<String, String>();
        for (String code : Locale.getISOLanguages()) {
            Locale language = Locale.forLanguageTag(code);
            for (Locale reader : List.of(Locale.ENGLISH, Locale.TAIWAN, Locale.CHINA, language)) {
                names.putIfAbsent(key(language.getDisplayLanguage(reader)), language.getLanguage());
            }
        }
        return names;
    }

    /** 日文, 日語 and 日语 are one name. */
    private static String key(String name) {
        return SPEECH.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("文");
    }
}
