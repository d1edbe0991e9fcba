package org.baoku.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.baoku.model.Refusal;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.RunningServer;

/** Asks the running server for what needs TDB2 or Lucene, which only one process can have open. */
record ServerClient(RunningServer server) {
    static ServerClient of(DerivedFolder folder) {
        return new ServerClient(
                RunningServer.answering(folder).orElseThrow(() -> Refusal.of("start.serverHasStopped", folder.path())));
    }

    String post(String path, String contentType, String body, String accept) {
        var request = HttpRequest.newBuilder(URI.create(server.address() + path))
                .header("Authorization", "Bearer " + server.secret())
                .header("Content-Type", contentType)
                .header("Accept", accept)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        try (var client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()) {
            var response = client.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw Refusal.of(
                        "start.serverSays", server.address(), response.body().strip());
            }
            return response.body();
        } catch (IOException e) {
            throw Refusal.because(e, "start.serverDidNotAnswer", server.address());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.because(e, "start.interrupted");
        }
    }
}
