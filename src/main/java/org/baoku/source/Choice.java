package org.baoku.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** The options that choose within a source. */
enum Choice {
    TABLE,
    MAIN_TABLE,
    QUERY,
    SHEET,
    ENCODING,
    SET;

    /** Refuses any other option, since the user expects something of it. */
    static void allow(SourceOptions options, String name, String kind, Choice... allowed) {
        for (Choice choice : values()) {
            if (choice.in(options) != null && !List.of(allowed).contains(choice)) {
                throw new Refusal(
                        "%s does not apply to %s, which is %s. Leave it out.".formatted(choice.option(), name, kind));
            }
        }
        var choosing = Stream.of(TABLE, MAIN_TABLE, QUERY)
                .filter(choice -> choice.in(options) != null)
                .toList();
        if (choosing.size() > 1) {
            throw new Refusal("%s and %s both choose the rows of %s. Give only one."
                    .formatted(choosing.get(0).option(), choosing.get(1).option(), name));
        }
    }

    private String option() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private @Nullable String in(SourceOptions options) {
        return switch (this) {
            case TABLE -> options.table();
            case MAIN_TABLE -> options.mainTable();
            case QUERY -> options.query();
            case SHEET -> options.sheet();
            case ENCODING -> options.encoding();
            case SET -> options.set();
        };
    }
}
