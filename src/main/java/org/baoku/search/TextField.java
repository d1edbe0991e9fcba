package org.baoku.search;

/** Where a word can be looked for. */
enum TextField {
    ALL("text"),
    TITLE("text.title"),
    CREATOR("text.creator"),
    SUBJECT("text.subject");

    private final String field;

    TextField(String field) {
        this.field = field;
    }

    /** The field's name in the index. */
    String field() {
        return field;
    }
}
