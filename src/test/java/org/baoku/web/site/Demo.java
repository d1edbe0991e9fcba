package org.baoku.web.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.apache.commons.io.file.PathUtils;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests that change nothing one server of the demo archive, on which today is 16 August. */
final class Demo implements ParameterResolver {
    static final String BASE = "http://localhost:8080";

    private static final Clock CLOCK = Clock.fixed(Instant.parse("2030-08-16T04:00:00Z"), ZoneOffset.UTC);

    private record Running(Path folder, TestServer server) implements AutoCloseable {
        static Running start() {
            try {
                Path folder = Files.createTempDirectory("baoku-site");
                return new Running(
                        folder, new TestArchive(TestArchive.demo(folder).folder(), CLOCK).serve());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            server.close();
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Client.class;
    }

    @Override
    public Client resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, type -> Running.start(), Running.class)
                .server;
    }
}
