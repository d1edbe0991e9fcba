package org.baoku.source.encoding;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Text;

/**
 * Finds the characters that a Chinese code page leaves to its users. They are decoded as private-use characters, which
 * no reader's font shows. In Big5 they are often Hong Kong's, and then another encoding reads them.
 */
@Internal
public final class PrivateCharacters {
    private static final int TOLD = 10;
    private static final Charset HKSCS = Charset.forName("Big5-HKSCS");
    private static final Bilingual FOUND = new Bilingual(
            "%s row %s: the character after \"%s\" in %s is user-defined in %s, and was read as U+%04X, which readers cannot see. ",
            "%s 第 %s 列：%4$s 欄「%3$s」之後的字是 %5$s 的造字，讀成了讀者看不到的 U+%6$04X。");
    private static final Bilingual HONG_KONG = new Bilingual(
            "In Hong Kong's Big5 it is %s: if that is right, add --encoding Big5-HKSCS. If not, retype it and save as UTF-8.",
            "它在香港增補字符集是「%s」：若正是此字，請加上 --encoding Big5-HKSCS；若不是，請重新輸入並存成 UTF-8。");
    private static final Bilingual RETYPE = new Bilingual("Retype it, and save as UTF-8.", "請重新輸入此字，並存成 UTF-8。");
    private static final Bilingual MORE = new Bilingual("%s has %s other user-defined characters.", "%s 另有 %s 個造字。");

    private final String name;
    private final Encoding encoding;
    private final boolean possible;
    private final BitSet seen = new BitSet();
    private final List<Bilingual> warnings = new ArrayList<>();

    public PrivateCharacters(String name, Encoding encoding) {
        this.name = name;
        this.encoding = encoding;
        this.possible = !encoding.charset().name().startsWith("UTF-");
    }

    public void see(Row row) {
        if (possible) {
            row.cells().forEach(cell -> see(cell, row.number()));
        }
    }

    /** One for each of the first few characters, where it first came. */
    public List<Bilingual> warnings() {
        int untold = seen.cardinality() - warnings.size();
        return untold == 0
                ? warnings
                : Stream.concat(warnings.stream(), Stream.of(MORE.formatted(name, untold)))
                        .toList();
    }

    private void see(Cell cell, long row) {
        String text = cell.text();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0xE000 && c <= 0xF8FF && !seen.get(c)) {
                seen.set(c);
                if (warnings.size() < TOLD) {
                    String before = Text.xmlSafe(text.substring(Math.max(0, i - 6), i));
                    var found = FOUND.formatted(name, row, before, cell.heading(), encoding.label(), (int) c);
                    var wayOut = wayOut(c);
                    warnings.add(new Bilingual(found.en() + wayOut.en(), found.zh() + wayOut.zh()));
                }
            }
        }
    }

    private Bilingual wayOut(char c) {
        String inHongKong = new String(String.valueOf(c).getBytes(Encoding.CP950), HKSCS);
        boolean readable = encoding.charset().equals(Encoding.CP950) && !inHongKong.contains("\uFFFD");
        return readable ? HONG_KONG.formatted(inHongKong) : RETYPE;
    }
}
