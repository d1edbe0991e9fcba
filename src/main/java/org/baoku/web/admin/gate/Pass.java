package org.baoku.web.admin.gate;

import io.javalin.config.Key;
import io.javalin.http.Context;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.accounts.Account;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Passwords;
import org.baoku.accounts.Sessions;
import org.baoku.accounts.Sessions.Session;
import org.baoku.archive.Archive;
import org.baoku.config.Settings;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** A request's two cookies: the ticket of its session, and the random mark of its browser that form tokens rest on. */
public final class Pass {
    /** Whether the server is one that {@code open} started, whose staff may well come straight to its port. */
    @Internal
    public static final Key<Boolean> PERSONAL = new Key<>("personal");

    private static final String SESSION = "baoku-session";
    private static final String BROWSER = "baoku-browser";

    private final Context ctx;
    private final Settings settings;
    private final Sessions sessions;
    private final Optional<Session> session;
    private @Nullable String browser;

    Pass(Context ctx, Archive archive) {
        this.ctx = ctx;
        this.settings = archive.settings();
        this.sessions = new Sessions(new Accounts(archive.ledger()), archive.clock());
        this.session = Optional.ofNullable(ctx.cookie(SESSION)).flatMap(sessions::check);
        this.browser = ctx.cookie(BROWSER);
    }

    Optional<Session> session() {
        return session;
    }

    public void logIn(Account account) {
        keep(sessions.start(account));
    }

    public void logOut() {
        set(SESSION, "; Max-Age=0");
    }

    void keep(Session session) {
        set(SESSION, sessions.ticket(session));
    }

    /** The login form has no account to sign for, so its token rests on the browser's mark alone. */
    String token(Route route) {
        String mark = mark();
        return session.filter(it -> route.openTo() != Route.OpenTo.VISITORS)
                .map(it -> sessions.formToken(it.account(), mark))
                .orElseGet(() -> Digest.of(mark));
    }

    private String mark() {
        if (browser == null || !browser.matches("[\\w-]{20}")) {
            browser = Passwords.random();
            set(BROWSER, browser);
        }
        return browser;
    }

    /** A browser drops a Secure cookie that comes over HTTP, so a new address in the settings must not lock staff out. */
    private boolean isOverHttps() {
        URI base = URI.create(settings.baseUrl());
        boolean isDirect = ctx.appData(PERSONAL)
                && !ctx.req().getServerName().equalsIgnoreCase(base.getHost())
                && Stream.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Proto")
                        .allMatch(header -> ctx.header(header) == null);
        return base.getScheme().equals("https") && !isDirect;
    }

    private void set(String name, String value) {
        String secure = isOverHttps() ? "; Secure" : "";
        ctx.res()
                .addHeader(
                        "Set-Cookie",
                        "%s=%s; Path=%s/admin; HttpOnly; SameSite=Lax%s"
                                .formatted(name, value, settings.basePath(), secure));
    }
}
