package org.baoku.web.site.own;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import org.baoku.web.site.page.Assets;
import org.junit.jupiter.api.Test;

class ColourTest {
    private static final String SITE = new String(Assets.resource("site.css"), UTF_8);

    @Test
    void contrastIsWcags() {
        assertThat(Colour.of("#000000").contrast(Colour.of("#ffffff"))).isCloseTo(21, within(0.01));
        assertThat(Colour.of("#ffffff").contrast(Colour.of("#767676"))).isCloseTo(4.54, within(0.01));
    }

    @Test
    void anyColourIsReadableOnEveryBackgroundByDayAndByNight() {
        for (int rgb = 0; rgb < 0x1000; rgb += 3) {
            String hex = "#%03x".formatted(rgb).replaceAll("\\w", "$0$0");
            List<Colour> text = values("seal", Branding.style(hex));
            for (String background : List.of("paper", "card", "tint")) {
                for (int mode = 0; mode < 2; mode++) {
                    assertThat(text.get(mode).contrast(values(background, SITE).get(mode)))
                            .as(hex)
                            .isGreaterThanOrEqualTo(4.5);
                }
            }
        }
    }

    @Test
    void aReadableColourIsLeftAsItIs() {
        assertThat(values("seal", Branding.style(Branding.OWN_COLOUR)).getFirst())
                .isEqualTo(values("seal", SITE).getFirst());
    }

    private static List<Colour> values(String variable, String css) {
        return Pattern.compile("--" + variable + ": (#\\w{6})")
                .matcher(css)
                .results()
                .map(found -> Colour.of(found.group(1)))
                .toList();
    }
}
