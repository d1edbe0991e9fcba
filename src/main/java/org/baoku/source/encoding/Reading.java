package org.baoku.source.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.baoku.model.Bilingual;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** A sample of a file as one charset would have it, and how much that looks like something a person wrote. */
record Reading(Charset charset, String text) {
    private static final char UNDECODED = '\uFFFD';
    private static final String UNDECODED_IN_UTF_8 = "\u00EF\u00BF\u00BD";
    private static final String ANY_OTHER_IN_UTF_8 = "\u00C2\u00BF";
    private static final String WESTERN_MARKS = "‘’‚“”„–—…•€£©®°±×½¼«»¿¡§·ºª™\u00A0";
    private static final String CHINESE_MARKS = "　、。〈〉《》「」『』【】〔〕‘’“”…—–─·‧○〇";
    private static final String EVERYDAY = "的一是不了在人有我他這这個个們们中來来上大為为和國国地到以說说時时要就出會会可也你對对生能而子那得於于著下自之"
            + "年過过發发後后作裡里用道行所然家種种事成方多經经法學学如都同現现當当沒没動动面起看定天分還还進进好小部其些主理心本前開开但因只從从想實实"
            + "日月者意無无力與与長长民第公此已工使情明性知全三又關关點点正業业外將将兩两高間间由問问很最重物手應应向文體体政美相見见利二等產产新"
            + "報报題题名標标期內内容版號号編编類类書书信片照記记資资料台臺灣湾北南東东西市縣县區区山水王李陳陈林張张黃黄測测試试球隊队賽赛聞闻社";

    /** The characters that Big5 and GB2312 each list first, as those in common use. */
    private static final class Common {
        static final BitSet CHARACTERS = new BitSet();

        static {
            add(Encoding.CP950, 0xA440, 0xC67E, 0x40);
            add(Encoding.CP950, 0xF9D6, 0xF9DC, 0x40);
            add(Encoding.GB18030, 0xB0A1, 0xD7F9, 0xA1);
        }

        private static void add(Charset charset, int first, int last, int lowestSecondByte) {
            IntStream.rangeClosed(first, last)
                    .filter(code -> (code & 0xFF) >= lowestSecondByte)
                    .map(code -> new String(new byte[] {(byte) (code >> 8), (byte) code}, charset).charAt(0))
                    .filter(Character::isIdeographic)
                    .forEach(CHARACTERS::set);
        }
    }

    static Reading of(byte[] sample, Charset charset) {
        return new Reading(charset, new String(sample, charset));
    }

    /**
     * True of damaged text too, which is better refused at its bad byte than read in another encoding. A U+FFFD that the
     * file itself holds, from some earlier damage, is good UTF-8.
     */
    static boolean isMostlyUtf8(byte[] sample) {
        String marked = new String(sample, ISO_8859_1).replace(UNDECODED_IN_UTF_8, ANY_OTHER_IN_UTF_8);
        var reading = of(marked.getBytes(ISO_8859_1), UTF_8);
        return reading.share(i -> reading.text.charAt(i) == UNDECODED) <= 0.2;
    }

    boolean isLikely() {
        return share(this::isUsual) >= (isWestern() ? 0.95 : 0.75);
    }

    /** Korean and Japanese in their EUC encodings pass for common Chinese characters, so they are looked for apart. */
    static boolean isKoreanOrJapanese(byte[] sample) {
        return of(sample, Charset.forName("EUC-KR")).isWrittenIn(UnicodeScript.HANGUL, 0.95)
                || of(sample, Charset.forName("EUC-JP")).isWrittenIn(UnicodeScript.HIRAGANA, 0.25);
    }

    private boolean isWrittenIn(UnicodeScript script, double leastShare) {
        return beyondAscii().count() >= 10
                && share(i -> text.charAt(i) == UNDECODED) == 0
                && share(i -> UnicodeScript.of(text.charAt(i)) == script) >= leastShare;
    }

    double score() {
        return share(this::isUsual) + share(i -> EVERYDAY.indexOf(text.charAt(i)) >= 0);
    }

    /** Such as {@code "民生報" in cp950}. */
    Bilingual excerpt() {
        String line = text.strip().lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
        return Texts.both(
                "source.readsAs",
                Text.cut(line, 12),
                new Encoding(charset, 0).label().toLowerCase(Locale.ROOT));
    }

    private boolean isUsual(int i) {
        char c = text.charAt(i);
        if (isWestern()) {
            boolean inWord = isAsciiLetter(i - 1) || isAsciiLetter(i + 1) || c == 'à' || c == 'é';
            return WESTERN_MARKS.indexOf(c) >= 0 || (Character.isLetter(c) && inWord);
        }
        boolean strandedInWord = isAscii(i - 1) && isAscii(i + 1) && (isAsciiLetter(i - 1) || isAsciiLetter(i + 1));
        return CHINESE_MARKS.indexOf(c) >= 0 || (c >= '！' && c <= '～') || (Common.CHARACTERS.get(c) && !strandedInWord);
    }

    private boolean isWestern() {
        return charset.equals(Encoding.WINDOWS_1252);
    }

    private boolean isAscii(int i) {
        return i < 0 || i >= text.length() || text.charAt(i) < 0x80;
    }

    private boolean isAsciiLetter(int i) {
        return i >= 0 && i < text.length() && isAscii(i) && Character.isLetter(text.charAt(i));
    }

    private double share(IntPredicate test) {
        return (double) beyondAscii().filter(test).count()
                / Math.max(1, beyondAscii().count());
    }

    /** The places of the characters that tell encodings apart. The sample may end in half of one. */
    private IntStream beyondAscii() {
        int end = text.endsWith(String.valueOf(UNDECODED)) ? text.length() - 1 : text.length();
        return IntStream.range(0, end).filter(i -> !isAscii(i));
    }
}
