package org.baoku.model;

/** Names one record. The id may hold any text, slashes included; a collection's name holds none. */
public record RecordKey(String collection, String id) {
    /** Reads {@code COLLECTION/ID}. */
    public static RecordKey parse(String text) {
        int slash = text.indexOf('/');
        if (slash <= 0 || slash == text.length() - 1) {
            throw Refusal.of("common.notARecord", text);
        }
        return new RecordKey(text.substring(0, slash), Text.clean(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
        return collection + "/" + id;
    }
}
