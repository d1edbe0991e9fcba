package org.baoku.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Apache's own Fuseki server in a process of its own, on a loopback port that stays the same over restarts. */
public final class Fuseki extends Client implements AutoCloseable {
    /** The build copies it there before the tests that are named *IT. */
    private static final Path JAR =
            Path.of("target", "dependency", "jena-fuseki-server.jar").toAbsolutePath();

    private final Path folder;
    private final int port;
    private BaokuProcess process;

    public Fuseki(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    /** Starts it empty, in memory, with a default graph of its own. */
    public void start() throws IOException, InterruptedException {
        launch("--update", "--mem", "/store");
    }

    /** Starts it on a TDB2 whose default graph is the union of the others. */
    public void startWithUnion() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("store.ttl"), """
                PREFIX fuseki: <http://jena.apache.org/fuseki#>
                PREFIX tdb2: <http://jena.apache.org/2016/tdb#>
                [] a fuseki:Service ; fuseki:name "store" ;
                    fuseki:endpoint [ fuseki:operation fuseki:query ; fuseki:name "sparql" ],
                        [ fuseki:operation fuseki:update ; fuseki:name "update" ] ;
                    fuseki:dataset [ a tdb2:DatasetTDB2 ; tdb2:location "tdb2" ; tdb2:unionDefaultGraph true ] .
                """);
        launch("--config", "store.ttl");
    }

    private void launch(String... options) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(BaokuProcess.JAVA));
        command.addAll(BaokuProcess.QUICK_START);
        command.addAll(List.of("-jar", JAR.toString(), "--localhost", "--port", String.valueOf(port)));
        command.addAll(List.of(options));
        process = new BaokuProcess(command, folder, Map.of());
        Eventually.holds(() -> {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
            } catch (IOException notYet) {
                throw new AssertionError(notYet);
            }
        });
    }

    /** The lines of {@code baoku.toml} that make it an archive's store. */
    public String settings() {
        return "sparql-endpoint = \"%s\"\nsparql-update-endpoint = \"%s\"\n".formatted(url("/sparql"), url("/update"));
    }

    @Override
    public String url(String path) {
        return "http://127.0.0.1:" + port + "/store" + path;
    }

    public void kill() {
        if (process != null) {
            process.kill();
        }
    }

    @Override
    public void close() {
        kill();
    }
}
