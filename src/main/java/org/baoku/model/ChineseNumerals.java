package org.baoku.model;

import java.util.regex.Pattern;

/** Turns 七十八, 一九八九, 廿七, the 拾貳 of deeds and accounts, and the 元 of 元年 into digits. */
@Internal
public final class ChineseNumerals {
    private static final String WRITTEN = "〇○零一壹壱弌二貳贰弐弍貮三參参叁叄四肆五伍六陸陆七柒八捌九玖拾佰仟";
    private static final String MEANT = "0001111222222333334455666778899十百千";
    private static final Pattern RUN = Pattern.compile("[" + WRITTEN + "十廿卄卅卌百千]+");
    private static final Pattern FIRST = Pattern.compile("(?<![西公紀])元(?=[年月])");
    /** 一百一 is left alone: it is 101 to some and 110 to others. */
    private static final Pattern COUNTED = Pattern.compile("(?:\\d千0?)?(?:\\d?百0?)?(?:\\d?十)?(?:(?<![百千])\\d)?");

    private ChineseNumerals() {}

    public static String toDigits(String text) {
        return RUN.matcher(FIRST.matcher(text).replaceAll("1")).replaceAll(run -> number(run.group()));
    }

    private static String number(String run) {
        String text =
                run.replace("廿", "2十").replace("卄", "2十").replace("卅", "3十").replace("卌", "4十");
        for (int i = 0; i < WRITTEN.length(); i++) {
            text = text.replace(WRITTEN.charAt(i), MEANT.charAt(i));
        }
        if (text.chars().allMatch(Character::isDigit)) {
            return text;
        }
        return COUNTED.matcher(text).matches() ? String.valueOf(count(text)) : run;
    }

    private static int count(String text) {
        int total = 0;
        int digit = 0;
        for (int i = 0; i < text.length(); i++) {
            int power = "十百千".indexOf(text.charAt(i)) + 1;
            if (power == 0) {
                digit = text.charAt(i) - '0';
            } else {
                total += Math.max(digit, 1) * (int) Math.pow(10, power);
                digit = 0;
            }
        }
        return total + digit;
    }
}
