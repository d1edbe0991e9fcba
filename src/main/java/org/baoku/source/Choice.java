package org.baoku.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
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
    static void allow(SourceOptions options, String name, Bilingual kind, Choice... allowed) {
        for (Choice choice : values()) {
            if (choice.in(options) != null && !List.of(allowed).contains(choice)) {
                throw Refusal.of("source.optionDoesNotApply", choice.option(), name, kind);
            }
        }
        var choosing = Stream.of(TABLE, MAIN_TABLE, QUERY)
                .filter(choice -> choice.in(options) != null)
                .toList();
        if (choosing.size() > 1) {
            throw Refusal.of(
                    "source.twoOptionsChoose",
                    choosing.get(0).option(),
                    choosing.get(1).option(),
                    name);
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
