package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A running {@code serve} on a free loopback port, with a client for it. */
final class Server implements AutoCloseable {
    final Program program;
    final int port;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    Server(Path folder, String... options) throws Exception {
        ProcessBuilder builder = Program.gnmodel(folder, "serve", "--port", "0");
        builder.command().addAll(List.of(options));
        builder.environment().put("GNMODEL_PASSWORD", "sésame");
        builder.environment().put("LC_ALL", "C.UTF-8");
        program = new Program(builder);
        port = Integer.parseInt(
                program.await("Listening on http://127.0.0.1:(\\d+)\n").group(1));
    }

    HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(60));
    }

    HttpResponse<String> send(HttpRequest.Builder request, int status) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertEquals(status, response.statusCode(), response.body());
        assertEquals(
                "application/json",
                response.headers().firstValue("Content-Type").orElseThrow());
        return response;
    }

    HttpResponse<String> post(String path, Object body, int status) throws Exception {
        return send(to(path).POST(HttpRequest.BodyPublishers.ofString(body.toString())), status);
    }

    @Override
    public void close() throws IOException {
        program.close();
    }
}
