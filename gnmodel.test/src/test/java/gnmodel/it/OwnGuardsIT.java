package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom our own routes let in, and what they may cost. */
class OwnGuardsIT {
    @TempDir
    Path folder;

    /** Java's client will not send a Host of one's choice. */
    private static Socket send(Server server, String request, String body, String... headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port);
        socket.setSoTimeout(60_000);
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\nContent-Length: " + bytes.length + "\r\n" + String.join("\r\n", headers)
                                + "\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(bytes);
        return socket;
    }

    private static BufferedReader reader(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    private static int status(Server server, String request, String... headers) throws IOException {
        try (Socket socket = send(server, request, "", headers)) {
            return Integer.parseInt(reader(socket).readLine().substring(9, 12));
        }
    }

    @Test
    void foreignHostsAndOriginsAreRefusedOnOurOwnRoutesOnly() throws Exception {
        try (Server server = new Server(
                folder, "--allow-host", "plan.example", "--network", Program.ROOT + "/examples/network.json")) {
            String own = "Host: localhost:" + server.port;
            for (String request :
                    List.of("GET /", "GET /openapi.json", "GET /page/main.js", "GET /v1/models", "POST /v1/network")) {
                for (String host : List.of(
                        "other.example", "localhost.other.example", "127.0.0.1.other.example:80", "192.0.2.1")) {
                    assertEquals(403, status(server, request, "Host: " + host), request + " " + host);
                }
                for (String origin : List.of(
                        "null", "http://other.example", "http://localhost:1", "http://plan.example.other.example")) {
                    assertEquals(403, status(server, request, own, "Origin: " + origin), request + " " + origin);
                }
                assertEquals(200, status(server, request, own, "Origin: http://localhost:" + server.port));
                assertEquals(200, status(server, request, "Host: [::1]:" + server.port));
                assertEquals(200, status(server, request, "Host: plan.example", "Origin: https://plan.example"));
                assertEquals(200, status(server, request, own, "Origin: https://plan.example"));
            }
            // Controllers call the server by whatever name they were given.
            assertEquals(200, status(server, "GET /api/v1/status", "Host: gnpy"));
            assertEquals(404, status(server, "GET /page/../examples/network.json", own));
        }
    }

    @Test
    void thePageNeedsTheCredentialsAndMayRunOnlyItsOwnScripts() throws Exception {
        try (Server server = new Server(folder, "--user", "ann", "--tiles", "http://127.0.0.1:9/{z}/{x}/{y}.png")) {
            server.send(server.to("/"), 401);
            server.post("/v1/uploads", "x", 401);
            HttpResponse<String> page = server.send(server.to("/")
                    .header(
                            "Authorization",
                            "Basic "
                                    + Base64.getEncoder()
                                            .encodeToString("ann:sésame".getBytes(StandardCharsets.UTF_8))));
            assertEquals(200, page.statusCode());
            assertEquals(
                    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: http://127.0.0.1:9; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
                    page.headers().firstValue("Content-Security-Policy").orElseThrow());
        }
        assertTrue(Program.run(
                        Program.gnmodel(
                                folder, "serve", "--port", "0", "--tiles", "http://x; script-src */{z}/{x}/{y}"),
                        2)
                .contains("the tiles' address must be like"));
    }

    @Test
    void uploadsAreBoundedAndNameNoFile() throws Exception {
        try (Server server = new Server(folder, "--max-body-mb", "0.01")) {
            server.post("/v1/uploads", " ".repeat(10_001), 413);
            server.post("/v1/uploads", "", 400);
            byte[] link = Files.readAllBytes(Path.of(Program.LINK));
            List<String> ids = new ArrayList<>();
            for (int k = 0; k < 17; k++) {
                ids.add(server.upload("../" + k + ".json", link));
            }
            assertTrue(server.post("/v1/link", "{\"link\": \"" + ids.get(0) + "\"}", 400)
                    .body()
                    .contains("upload it again"));
            server.post("/v1/link", "{\"link\": \"" + ids.get(1) + "\"}", 200);
            assertEquals(ids.get(0), server.upload("../0.json", link));
            server.post("/v1/link", "{\"link\": \"" + Program.LINK + "\"}", 400);
            try (Stream<Path> files = Files.list(folder)) {
                assertEquals(List.of(), files.toList());
            }
        }
    }

    @Test
    void aClientThatLeavesCancelsItsWorkAndFreesItsPlace() throws Exception {
        try (Server server = new Server(folder, "--max-jobs", "1")) {
            String link = "{\"link\": \"example-transatlantic\"";
            try (Socket socket = send(
                    server,
                    "POST /v1/link",
                    link + ", \"model\": \"split-step\"}",
                    "Host: localhost",
                    "Accept: application/x-ndjson")) {
                assertTrue(reader(socket).lines().anyMatch(line -> line.startsWith("{\"progress\":")));
                server.post("/v1/link", link + "}", 503);
            }
            server.program.await("the client has cancelled it");
            int status = 503;
            for (int tries = 0; status == 503 && tries < 100; tries++) {
                Thread.sleep(50);
                status = server.send(server.to("/v1/link").POST(HttpRequest.BodyPublishers.ofString(link + "}")))
                        .statusCode();
            }
            assertEquals(200, status);
        }
    }
}
