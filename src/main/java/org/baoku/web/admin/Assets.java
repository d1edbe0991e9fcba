package org.baoku.web.admin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.baoku.web.admin.gate.Gate;
import org.baoku.web.http.Responses;

/** The back office's stylesheet and script. They hold nothing of the archive, so a browser may keep them. */
final class Assets {
    private Assets() {}

    static Gate.Action of(String name, String mediaType) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            byte[] bytes = in.readAllBytes();
            return visit -> Responses.send(visit.ctx().header("Cache-Control", "no-cache"), mediaType, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
