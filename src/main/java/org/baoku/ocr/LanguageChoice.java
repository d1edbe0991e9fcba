package org.baoku.ocr;

import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.format.LanguageTags;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.ocr.page.Models;
import org.baoku.ocr.page.Tesseract;
import org.baoku.profile.CodeList;

/** Turns languages as people write them into Tesseract's models. */
final class LanguageChoice {
    /** Where Tesseract departs from ISO 639-2/T. */
    private static final Map<String, String> OWN_CODES = Map.of("nob", "nor", "nno", "nor", "tgl", "fil");

    private LanguageChoice() {}

    /** The default, if none of a record's languages has a code. */
    static Models ofRecord(List<String> languages, CodeList known) {
        List<String> codes = LanguageTags.of(languages, known).stream()
                .map(LanguageChoice::code)
                .toList();
        return codes.isEmpty() ? Models.DEFAULT : new Models(codes);
    }

    /** Takes Tesseract's codes, language tags and names, with + or a comma between them. Refuses any not installed. */
    static Models typed(String typed, CodeList known, Tesseract tesseract) {
        var codes = new ArrayList<String>();
        for (String part : typed.strip().split("\\s*[+,，、]\\s*", -1)) {
            List<String> tags = LanguageTags.of(List.of(part), known);
            if (tesseract.installed().contains(part) || part.matches("[a-z]{3}(_[a-z]{3,})+")) {
                codes.add(part);
            } else if (!tags.isEmpty()) {
                codes.add(code(tags.getFirst()));
            } else {
                throw Refusal.of("ocr.noSuchLanguage", part, String.join(", ", tesseract.installed()));
            }
        }
        var models = new Models(codes);
        if (!tesseract.missing(models).isEmpty()) {
            throw new Refusal(howToInstall(tesseract.missing(models)), null);
        }
        return models;
    }

    static Bilingual howToInstall(List<String> codes) {
        return Texts.both(
                "ocr.noModel",
                String.join(", ", codes),
                codes.stream()
                        .map(code -> "tesseract-ocr-" + code.replace('_', '-'))
                        .collect(Collectors.joining(" ")));
    }

    /** Chinese is Traditional unless its tag says otherwise. */
    private static String code(String tag) {
        var locale = ULocale.forLanguageTag(tag);
        if (locale.getLanguage().equals("zh")) {
            boolean says = !locale.getScript().isEmpty() || !locale.getCountry().isEmpty();
            return says && ULocale.addLikelySubtags(locale).getScript().equals("Hans") ? "chi_sim" : "chi_tra";
        }
        String code = Locale.of(tag.substring(0, 2)).getISO3Language();
        return OWN_CODES.getOrDefault(code, code);
    }
}
