package org.baoku.cite;

import java.util.Arrays;
import java.util.Optional;
import org.baoku.model.Internal;

/** A kind of work, with its name in CSL, RIS and Zotero, and the word that describes it in an English citation. */
@Internal
public enum WorkType {
    NEWSPAPER_ARTICLE("article-newspaper", "NEWS", "newspaperArticle", ""),
    JOURNAL_ARTICLE("article-journal", "JOUR", "journalArticle", ""),
    ISSUE("periodical", "NEWS", "newspaperArticle", ""),
    BOOK("book", "BOOK", "book", ""),
    PICTURE("graphic", "ART", "artwork", "Image"),
    MAP("map", "MAP", "map", "Map"),
    LETTER("personal_communication", "PCOMM", "letter", "Letter"),
    DOCUMENT("document", "GEN", "document", "");

    final String csl;
    final String ris;
    final String genre;
    private final String zotero;

    WorkType(String csl, String ris, String zotero, String genre) {
        this.csl = csl;
        this.ris = ris;
        this.zotero = zotero;
        this.genre = genre;
    }

    /** By its name in CSL. */
    public static Optional<WorkType> named(String csl) {
        return Arrays.stream(values()).filter(type -> type.csl.equals(csl)).findFirst();
    }

    public String zotero() {
        return zotero;
    }
}
