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
import org.baoku.model.Texts;

/**
 * Finds the characters that a Chinese code page leaves to its users. They are decoded as private-use characters, which
 * no reader's font shows. In Big5 they are often Hong Kong's, and then another encoding reads them.
 */
@Internal
public final class PrivateCharacters {
    private static final int TOLD = 10;
    private static final Charset HKSCS = Charset.forName("Big5-HKSCS");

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
                : Stream.concat(warnings.stream(), Stream.of(Texts.both("source.hasOtherUserDefined", name, untold)))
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
                    warnings.add(Texts.both(
                            "source.privateCharacter",
                            name,
                            row,
                            before,
                            cell.heading(),
                            encoding.label(),
                            "%04X".formatted((int) c),
                            wayOut(c)));
                }
            }
        }
    }

    private Bilingual wayOut(char c) {
        String inHongKong = new String(String.valueOf(c).getBytes(Encoding.CP950), HKSCS);
        boolean readable = encoding.charset().equals(Encoding.CP950) && !inHongKong.contains("\uFFFD");
        return readable ? Texts.both("source.inHongKong", inHongKong) : Texts.both("source.retype");
    }
}
