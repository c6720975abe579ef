package gnmodel.web.http;

import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A status with its headers and JSON. */
record Reply(int status, JsonObject body, List<Map.Entry<String, String>> headers) {
    private static final int LONGEST_HEADER = 300;

    Reply(int status, JsonObject body) {
        this(status, body, List.of());
    }

    /** The value may be a user's text, so all but printable ASCII is replaced. */
    Reply with(String header, String value) {
        return new Reply(
                status,
                body,
                Stream.concat(
                                headers.stream(),
                                Stream.of(Map.entry(
                                        header,
                                        value.substring(0, Math.min(value.length(), LONGEST_HEADER))
                                                .replaceAll("[^ -~]", "?"))))
                        .toList());
    }

    void send(HttpServletResponse response) throws IOException {
        byte[] bytes = body.toString().getBytes(StandardCharsets.UTF_8);
        response.setStatus(status);
        response.setContentType("application/json");
        response.setHeader("X-Content-Type-Options", "nosniff");
        headers.forEach(header -> response.addHeader(header.getKey(), header.getValue()));
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
        response.flushBuffer();
    }
}
