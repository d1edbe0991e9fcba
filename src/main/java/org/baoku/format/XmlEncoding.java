package org.baoku.format;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/** The encodings that XML is written in. */
public enum XmlEncoding {
    UTF_8("UTF-8"),
    /** Whatever Big5 lacks becomes a character reference. */
    BIG5("Big5");

    private final String declared;

    XmlEncoding(String declared) {
        this.declared = declared;
    }

    String declared() {
        return declared;
    }

    Writer writer(OutputStream out) {
        return this == UTF_8
                ? new OutputStreamWriter(out, StandardCharsets.UTF_8)
                : new Big5Writer(new BufferedWriter(new OutputStreamWriter(out, Big5Writer.BIG5)));
    }

    private static final class Big5Writer extends FilterWriter {
        static final Charset BIG5 = Charset.forName("Big5");

        /** Readers differ on Big5's symbols, so only ASCII, the common punctuation and the ideographs are trusted. */
        private static final BitSet TRUSTED = trusted();

        private char highSurrogate;

        Big5Writer(Writer out) {
            super(out);
        }

        private static BitSet trusted() {
            var windows = Charset.forName("x-windows-950");
            var trusted = new BitSet();
            trusted.set(0, 0x7F);
            "，、。；：？！（）「」『』《》〈〉".chars().forEach(trusted::set);
            for (char c = 0x4E00; c <= 0x9FA5; c++) {
                byte[] bytes = String.valueOf(c).getBytes(BIG5);
                if (bytes.length == 2
                        && (bytes[0] & 0xFF) >= 0xA4
                        && Arrays.equals(bytes, String.valueOf(c).getBytes(windows))) {
                    trusted.set(c);
                }
            }
            return trusted;
        }

        @Override
        public void write(int c) throws IOException {
            char next = (char) c;
            if (TRUSTED.get(next)) {
                out.write(next);
            } else if (Character.isHighSurrogate(next)) {
                highSurrogate = next;
            } else {
                int codePoint = Character.isLowSurrogate(next) ? Character.toCodePoint(highSurrogate, next) : next;
                out.write("&#" + codePoint + ";");
            }
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                write(chars[i]);
            }
        }

        @Override
        public void write(String text, int offset, int length) throws IOException {
            write(text.toCharArray(), offset, length);
        }
    }
}
