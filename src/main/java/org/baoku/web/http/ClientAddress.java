package org.baoku.web.http;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.List;
import org.baoku.model.Internal;

/** Who sent a request, for the limits on one client. */
@Internal
public final class ClientAddress {
    /** An IPv4 or IPv6 address of this machine or of a private network, where a proxy would be. */
    private static final String NEARBY =
            "(?i)\\[?(127\\.|10\\.|192\\.168\\.|172\\.(1[6-9]|2\\d|3[01])\\.|f[cd]\\p{XDigit}{2}:).*|\\[?[0:]+:1]?";

    private ClientAddress() {}

    /** Behind a proxy, the address that the proxy saw: the last in X-Forwarded-For. Earlier ones are the client's word. */
    public static String of(Context ctx) {
        List<String> forwarded = Collections.list(ctx.req().getHeaders("X-Forwarded-For"));
        return forwarded.isEmpty() || !ctx.ip().matches(NEARBY)
                ? ctx.ip()
                : forwarded.getLast().replaceFirst(".*,", "").strip();
    }
}
