package org.baoku.format;

import java.util.Locale;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;

/** The fifteen elements of Dublin Core, in the union catalogue's order and with its Chinese names. */
public enum Element {
    TITLE("題名"),
    CREATOR("著作者"),
    SUBJECT("主題與關鍵字"),
    DESCRIPTION("描述"),
    PUBLISHER("出版者"),
    CONTRIBUTOR("貢獻者"),
    DATE("日期"),
    TYPE("資料類型"),
    FORMAT("格式"),
    IDENTIFIER("資料識別"),
    SOURCE("來源"),
    LANGUAGE("語言"),
    RELATION("關聯"),
    COVERAGE("範圍"),
    RIGHTS("管理權");

    private final String chineseName;
    private final String localName = name().toLowerCase(Locale.ROOT);
    private final String iri = Terms.DC + localName;

    Element(String chineseName) {
        this.chineseName = chineseName;
    }

    public String chineseName() {
        return chineseName;
    }

    public Node property() {
        return Terms.iri(iri);
    }

    /** Such as {@code dc:title}. */
    public String prefixedName() {
        return "dc:" + localName;
    }

    /** Such as {@code Title}. */
    public String capitalName() {
        return name().charAt(0) + localName.substring(1);
    }
}
