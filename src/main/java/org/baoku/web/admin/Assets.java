package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.web.admin.gate.Gate;
import org.baoku.web.http.Responses;

/** The back office's stylesheet and script. They hold nothing of the archive, so a browser may keep them. */
final class Assets {
    private Assets() {}

    /** The files, one after another, as one. */
    static Gate.Action of(String mediaType, String... names) {
        byte[] bytes = Stream.of(names)
                .map(Assets::text)
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
        return visit -> Responses.send(visit.ctx().header("Cache-Control", "no-cache"), mediaType, bytes);
    }

    private static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
