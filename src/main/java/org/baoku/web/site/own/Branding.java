package org.baoku.web.site.own;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** The archive's logo and colour. The colour comes as a stylesheet, since the site allows no style within a page. */
@Internal
public record Branding(Archive archive) {
    public static final String LOGO = "/logo";
    public static final String STYLE = "/colour.css";
    /** The {@code --seal} of site.css. */
    public static final String OWN_COLOUR = "#9c3323";

    /** Of the backgrounds in site.css, {@code --tint} leaves the least contrast, by day and by night. */
    private static final Colour DAY = Colour.of("#f1ebdd");

    private static final Colour NIGHT = Colour.of("#2b2722");

    public void addTo(Routes routes) {
        routes.get(LOGO, this::sendLogo);
        routes.get(STYLE, this::sendStyle);
    }

    /** Empty also if the settings name a file that is missing. */
    public Optional<Path> logo() {
        return Optional.ofNullable(archive.settings().appearance().logo())
                .map(archive.folder()::resolve)
                .filter(Files::isRegularFile);
    }

    private void sendLogo(Context ctx) throws IOException {
        Path file = logo().orElseThrow(() -> HttpError.notFound(Language.of(ctx).text("settings.noLogo")));
        byte[] bytes = Files.readAllBytes(file);
        if (!Responses.isNotModified(
                ctx.header("Cache-Control", "no-cache"), new Digest().add(bytes).hex())) {
            boolean isPng = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
            ctx.contentType(isPng ? "image/png" : "image/jpeg").result(bytes);
        }
    }

    private void sendStyle(Context ctx) {
        String css = Optional.ofNullable(archive.settings().appearance().colour())
                .map(Branding::style)
                .orElse("");
        Responses.send(ctx.header("Cache-Control", "no-cache"), "text/css", css.getBytes(StandardCharsets.UTF_8));
    }

    static String style(String hex) {
        Colour colour = Colour.of(hex);
        return ":root { --brand: " + colour.hex() + "; --seal: "
                + colour.readableOn(DAY).hex() + "; }\n"
                + "@media screen and (prefers-color-scheme: dark) { :root { --seal: "
                + colour.readableOn(NIGHT).hex() + "; } }\n";
    }
}
