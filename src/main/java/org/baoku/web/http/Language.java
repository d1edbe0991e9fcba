package org.baoku.web.http;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/** The languages of the pages. */
public enum Language {
    ZH("zh-Hant"),
    EN("en");

    private static final String PARAMETER = "lang";
    private static final int YEAR_IN_SECONDS = 365 * 24 * 3600;

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    /** The one that {@code ?lang=} names, which is then remembered; else the one remembered; else the browser's. */
    public static Language of(Context ctx) {
        Responses.vary(ctx, "Accept-Language");
        Responses.vary(ctx, "Cookie");
        Optional<Language> asked = named(Objects.toString(ctx.queryParam(PARAMETER), ""));
        asked.ifPresent(language -> ctx.res()
                .addHeader(
                        "Set-Cookie",
                        PARAMETER + "=" + language.tag + "; Path=/; Max-Age=" + YEAR_IN_SECONDS + "; SameSite=Lax"));
        return asked.or(() -> named(Objects.toString(ctx.cookie(PARAMETER), "")))
                .orElseGet(() -> preferred(Objects.toString(ctx.header("Accept-Language"), "")));
    }

    /** Chinese, unless the browser names languages and Chinese is not the first of the two among them. */
    private static Language preferred(String header) {
        try {
            List<Locale.LanguageRange> ranges =
                    header.isBlank() || header.equals("*") ? List.of() : Locale.LanguageRange.parse(header);
            return ranges.stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> named(range.getRange()).stream())
                    .findFirst()
                    .orElse(ranges.isEmpty() ? ZH : EN);
        } catch (IllegalArgumentException malformed) {
            return ZH;
        }
    }

    private static Optional<Language> named(String tag) {
        return switch (tag.toLowerCase(Locale.ROOT).split("-", 2)[0]) {
            case "zh" -> Optional.of(ZH);
            case "en" -> Optional.of(EN);
            default -> Optional.empty();
        };
    }

    public String tag() {
        return tag;
    }

    public Language other() {
        return this == ZH ? EN : ZH;
    }

    /** One of the {@link Texts}. */
    @Internal
    public String text(String key, @Nullable Object... arguments) {
        return (this == ZH ? Texts.CHINESE : Texts.ENGLISH).text(key, arguments);
    }

    public String say(String zh, String en) {
        return this == ZH ? zh : en;
    }

    public String say(Bilingual text) {
        return say(text.zh(), text.en());
    }
}
