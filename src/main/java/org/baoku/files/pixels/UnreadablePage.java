package org.baoku.files.pixels;

import java.io.IOException;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.Internal;

/** A page, or a whole file, cannot be decoded. It is an IOException so that it can pass through a library's decoder. */
@Internal
public final class UnreadablePage extends IOException {
    private static final long serialVersionUID = 1;

    private final Cause reason;

    public UnreadablePage(Cause reason) {
        super(reason.name());
        this.reason = reason;
    }

    /** Decoders meet bad bytes with every kind of exception. TwelveMonkeys tells of a want of memory only in words. */
    public static UnreadablePage from(Throwable failure) {
        for (Throwable e = failure; e != null; e = e.getCause()) {
            if (e instanceof UnreadablePage known) {
                return known;
            }
            if (e instanceof OutOfMemoryError || String.valueOf(e.getMessage()).contains("out of memory")) {
                return new UnreadablePage(Cause.TOO_LITTLE_MEMORY);
            }
        }
        var unknown = new UnreadablePage(Cause.UNDECODABLE);
        unknown.initCause(failure);
        return unknown;
    }

    public Cause reason() {
        return reason;
    }
}
