package org.baoku.date;

import java.util.regex.Pattern;

/** Turns 七十八, 一九八九, 廿七 and the 元 of 元年 into digits. */
final class ChineseNumerals {
    private static final String DIGITS = "〇一二三四五六七八九";
    private static final Pattern RUN = Pattern.compile("[〇○零一二三四五六七八九十廿卅百千]+");
    private static final Pattern FIRST = Pattern.compile("(?<![西公紀])元(?=[年月])");
    /** 一百一 is left alone: it is 101 to some and 110 to others. */
    private static final Pattern COUNTED = Pattern.compile("(?:\\d千0?)?(?:\\d?百0?)?(?:\\d?十)?(?:(?<![百千])\\d)?");

    private ChineseNumerals() {}

    static String toDigits(String text) {
        return RUN.matcher(FIRST.matcher(text).replaceAll("1")).replaceAll(run -> number(run.group()));
    }

    private static String number(String run) {
        String text = run.replace('○', '〇').replace('零', '〇').replace("廿", "二十").replace("卅", "三十");
        for (int digit = 0; digit < DIGITS.length(); digit++) {
            text = text.replace(DIGITS.charAt(digit), Character.forDigit(digit, 10));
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
