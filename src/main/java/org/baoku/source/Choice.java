package org.baoku.source;

import java.util.List;
import java.util.Locale;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** The options that choose within a source. */
enum Choice {
    TABLE,
    QUERY,
    SHEET,
    ENCODING,
    SET;

    /** Refuses any other option, since the user expects something of it. */
    static void allow(SourceOptions options, String name, String kind, Choice... allowed) {
        for (Choice choice : values()) {
            if (choice.in(options) != null && !List.of(allowed).contains(choice)) {
                throw new Refusal("--%s does not apply to %s, which is %s. Leave it out."
                        .formatted(choice.name().toLowerCase(Locale.ROOT), name, kind));
            }
        }
        if (options.table() != null && options.query() != null) {
            throw new Refusal("--table and --query both choose the rows of %s. Give only one.".formatted(name));
        }
    }

    private @Nullable String in(SourceOptions options) {
        return switch (this) {
            case TABLE -> options.table();
            case QUERY -> options.query();
            case SHEET -> options.sheet();
            case ENCODING -> options.encoding();
            case SET -> options.set();
        };
    }
}
