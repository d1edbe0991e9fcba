package org.baoku.roles;

import java.util.regex.Pattern;

/** What a value looks like. A pattern may match anywhere in it, unless it says otherwise. */
enum Shape {
    NUMBER("^[-+]?[\\d,]*\\.?\\d+$"),
    /** A whole number too long to be a count or a year. */
    SERIAL("^\\d{5,}$"),
    DEGREES("^[-+]?\\d{1,3}\\.\\d{3,}$"),
    /** Letters, digits and marks with no space, such as {@code A-001}, {@code 2001.35.148} or {@code 文字第12號}. */
    CODE("^(?=.*\\d)(?:[\\w.:/#()-]{2,60}|\\p{IsHan}{1,4}[\\w.()-]{3,30}號?)$"),
    URL("(?i)^https?://\\S+$"),
    /** The name of a scan or photo, or several. */
    FILE_NAME("(?i)^(?!https?:).{1,300}\\.(jpe?g|png|tiff?|gif|bmp|webp|jp2|pdf)$"),
    PICTURE_URL("(?i)^https?://\\S+(\\.(jpe?g|png|tiff?|gif|webp|jp2|pdf)|/image)(\\?\\S*)?$"),
    TIME_OF_DAY("\\d[T ](?!00:00)\\d\\d?:\\d\\d"),
    MEASURE("(?i)\\d\\s*(cm|mm|公分|公厘|公尺|x|×|\\*|kg|公斤|公克|in\\.)"),
    /** A common Chinese surname and a given name. */
    PERSON("^[陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈余盧梁趙顏柯翁魏孫戴范方宋鄧杜傅侯曹薛丁卓阮馬董溫唐藍蔣]\\p{IsHan}{1,2}$"),
    PLACE("^\\d{0,6}\\p{IsHan}{2}[縣市](\\p{IsHan}{1,3}[鄉鎮市區].*)?$|[路街巷弄村里].{0,12}\\d號"),

    PHONE(
            "(?<![\\w./第字-])(09\\d\\d[- ]?\\d{3}[- ]?\\d{3}|\\(0\\d{1,3}\\) ?\\d{2,4}[- ]?\\d{4}|0[2-8]\\d{0,2}[- ]\\d{3,4}[- ]?\\d{4}"
                    + "|\\+\\d{1,3}[- (]*\\d{1,4}[- )]*\\d{3,4}[- ]?\\d{3,4}|\\(\\d{3}\\) ?\\d{3}-\\d{4}|[2-9]\\d\\d-[2-9]\\d\\d-\\d{4})(?![\\w/號-])"),
    EMAIL("[\\w.+-]@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*\\.[A-Za-z]{2,}"),
    NATIONAL_ID(
            "(?<![\\w-])([A-Z][1289]\\d{8}|\\d{3}-\\d\\d-\\d{4}|\\d{6}(19|20)\\d\\d[01]\\d[0-3]\\d{4}[\\dX])(?![\\w-])"),
    MONEY("(?i)([$€£¥￥]|\\b(ntd|twd|usd|hkd|rmb)|新[臺台]幣) ?\\d|[\\d萬千百] ?[元圓]整?$"),
    GIFT("(?i)..(捐贈|捐赠|惠贈|敬贈|寄贈|捐|贈)$|^(捐贈[者人]|gift of|donated by|bequest of)"),
    SHELF("(?i)庫房|典藏庫|[\\dA-Z一二三四五六七八九十][號排]?[櫃架]|[櫃架][號位]?[-:： ]?[\\dA-Z]"
            + "|\\b(shelf|rack|cabinet|drawer|vault|storeroom|aisle) \\w{1,4}\\b");

    private final Pattern pattern;

    Shape(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    boolean isIn(String value) {
        return pattern.matcher(value).find();
    }
}
