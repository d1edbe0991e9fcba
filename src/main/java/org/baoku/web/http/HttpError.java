package org.baoku.web.http;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/** Ends a request with an error status. The message is for the reader. */
public final class HttpError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String chinese;

    public HttpError(int status, String message) {
        this(status, Bilingual.same(message));
    }

    @Internal
    public HttpError(int status, Bilingual message) {
        super(message.en(), null, false, false);
        this.chinese = message.zh();
        this.status = status;
    }

    public static HttpError badRequest(String message) {
        return new HttpError(400, message);
    }

    public static HttpError notFound(String message) {
        return new HttpError(404, message);
    }

    /** With one of the {@link Texts}. */
    @Internal
    public static HttpError of(int status, String key, @Nullable Object... arguments) {
        return new HttpError(status, Texts.both(key, arguments));
    }

    /** The message in both languages, for a page. A program is given {@link #getMessage}. */
    @Internal
    public Bilingual reason() {
        return new Bilingual(getMessage(), chinese);
    }

    public int status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
