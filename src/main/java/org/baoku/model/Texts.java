package org.baoku.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that Baoku says in one language: the files of {@code org/baoku/texts/LANGUAGE/}, in ICU's message format. A key's
 * first part names its file.
 *
 * <p>A plain {@code {0}} is written just as it is given, so a year or a row's number gets no comma. A count is
 * {@code {0,number}} or {@code {0,plural,one{# record}other{# records}}}. An argument may be {@link Bilingual}.
 */
@Internal
public final class Texts {
    public static final Texts ENGLISH = new Texts("en");
    public static final Texts CHINESE = new Texts("zh-Hant");

    private final String language;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();
    private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();

    private Texts(String language) {
        this.language = language;
    }

    /** A text in both languages, for where its reader is not yet known. */
    public static Bilingual both(String key, @Nullable Object... arguments) {
        return new Bilingual(ENGLISH.text(key, arguments), CHINESE.text(key, arguments));
    }

    public String text(String key, @Nullable Object... arguments) {
        String pattern = pattern(key);
        if (pattern.indexOf('{') < 0 && !pattern.contains("''")) {
            return pattern;
        }
        var values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            boolean counted = pattern.contains("{" + i + ",");
            values[i] = switch (arguments[i]) {
                case Bilingual text -> of(text);
                case Number number when counted -> number;
                case null, default -> String.valueOf(arguments[i]);
            };
        }
        MessageFormat format =
                formats.computeIfAbsent(key, any -> new MessageFormat(pattern, ULocale.forLanguageTag(language)));
        synchronized (format) {
            return format.format(values);
        }
    }

    /** This language's half. */
    public String of(Bilingual text) {
        return language.equals("en") ? text.en() : text.zh();
    }

    /** Names in a row, with this language's mark between them. A name may be {@link Bilingual}. */
    public String list(Collection<?> names) {
        return names.stream()
                .map(name -> name instanceof Bilingual text ? of(text) : name.toString())
                .collect(Collectors.joining(text("common.listMark")));
    }

    /** Such a list in both languages. */
    public static Bilingual listed(Collection<?> names) {
        return new Bilingual(ENGLISH.list(names), CHINESE.list(names));
    }

    /** Names joined two at a time by a text such as {@code common.or}. */
    public static Bilingual joined(String key, Collection<?> names) {
        return names.stream()
                .map(name -> name instanceof Bilingual text ? text : Bilingual.same(name.toString()))
                .reduce((first, next) -> both(key, first, next))
                .orElse(Bilingual.same(""));
    }

    /** The keys of one file. */
    public Set<String> keys(String file) {
        return files.computeIfAbsent(file, this::load).stringPropertyNames();
    }

    private String pattern(String key) {
        String pattern = files.computeIfAbsent(key.substring(0, Math.max(0, key.indexOf('.'))), this::load)
                .getProperty(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No text has the key " + key + " in " + language);
        }
        return pattern;
    }

    private Properties load(String file) {
        var texts = new Properties();
        try (InputStream in =
                Texts.class.getResourceAsStream("/org/baoku/texts/" + language + "/" + file + ".properties")) {
            if (in != null) {
                texts.load(new InputStreamReader(in, UTF_8));
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
