package org.baoku.ocr.page;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** The languages to read a page in, by Tesseract's codes, the main one first. */
@Internal
public record Models(List<String> codes) {
    public static final Models DEFAULT = new Models(List.of("chi_tra"));

    static final String DOWN = "_vert";

    /** Without their vertical models, half of what is printed in these would be misread. */
    private static final Set<String> WRITTEN_DOWN = Set.of("chi_tra", "chi_sim", "jpn");

    /** A vertical model stands for its language. */
    public Models {
        codes = codes.stream()
                .map(code -> code.replaceFirst(DOWN + "$", ""))
                .distinct()
                .toList();
    }

    /** The first language that may run down the page. */
    Optional<String> inColumns() {
        return codes.stream().filter(WRITTEN_DOWN::contains).findFirst();
    }

    /** Every model that must be installed. */
    public List<String> needed() {
        return codes.stream()
                .flatMap(code -> WRITTEN_DOWN.contains(code) ? Stream.of(code, code + DOWN) : Stream.of(code))
                .toList();
    }

    /** As {@code --language} takes it. */
    public String name() {
        return String.join("+", codes);
    }
}
