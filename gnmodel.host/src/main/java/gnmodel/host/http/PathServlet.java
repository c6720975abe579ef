package gnmodel.host.http;

import com.google.gson.JsonObject;
import gnmodel.api.input.InputException;
import gnmodel.api.io.Source;
import gnmodel.api.qot.ModelException;
import gnmodel.host.cli.Faults;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Answers every request, in JSON. */
@SuppressWarnings("serial") // It is never serialised.
final class PathServlet extends HttpServlet {
    private static final String STATUS = "/api/v1/status";
    private static final String COMPUTATION = "/api/v1/path-computation";

    private record Reply(int status, JsonObject body) {}

    private final Endpoint endpoint;
    private final Semaphore jobs;

    PathServlet(Endpoint endpoint) {
        this.endpoint = endpoint;
        this.jobs = new Semaphore(endpoint.mostJobs());
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Reply reply = route(request, response);
        byte[] body = reply.body().toString().getBytes(StandardCharsets.UTF_8);
        response.setStatus(reply.status());
        response.setContentType("application/json");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setContentLength(body.length);
        if (reply.status() == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", "1");
        }
        response.getOutputStream().write(body);
        response.flushBuffer();
        // Closing on a client that is still sending would reset the connection before it has read the refusal.
        if (request.getHeader("Expect") == null) {
            discard(request.getInputStream());
        }
    }

    private Reply route(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (endpoint.authentication()
                .filter(required -> !required.accepts(request.getHeader("Authorization")))
                .isPresent()) {
            response.setHeader("WWW-Authenticate", "Basic realm=\"gnmodel\", charset=\"UTF-8\"");
            return error(HttpServletResponse.SC_UNAUTHORIZED, "a user and password are needed");
        }
        String path = request.getRequestURI().replaceFirst("/$", "");
        if (!path.equals(STATUS) && !path.equals(COMPUTATION)) {
            return error(HttpServletResponse.SC_NOT_FOUND, "the routes are GET " + STATUS + " and POST " + COMPUTATION);
        }
        List<String> methods = path.equals(STATUS) ? List.of("GET", "HEAD") : List.of("POST");
        if (!methods.contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", methods));
            return error(HttpServletResponse.SC_METHOD_NOT_ALLOWED, path + " takes " + methods.get(0));
        }
        return path.equals(STATUS)
                ? new Reply(HttpServletResponse.SC_OK, object("ok", "version", "v1"))
                : admit(request);
    }

    /** The body is read under the permit, which bounds the memory too. */
    private Reply admit(HttpServletRequest request) throws IOException {
        int limit = endpoint.mostBodyBytes();
        Reply tooLarge = error(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "the body is larger than the limit of " + limit + " bytes");
        if (request.getContentLengthLong() > limit) {
            return tooLarge;
        }
        if (!jobs.tryAcquire()) {
            return error(
                    HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                    "the server is at its limit of " + endpoint.mostJobs() + " requests at a time; try again");
        }
        try {
            byte[] body = request.getInputStream().readNBytes(limit + 1);
            return body.length > limit ? tooLarge : compute(body);
        } finally {
            jobs.release();
        }
    }

    private Reply compute(byte[] body) {
        try {

            return new Reply(
                    HttpServletResponse.SC_CREATED,
                    endpoint.computation().apply(Source.of("the body", () -> new ByteArrayInputStream(body))));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            boolean unavailable = e instanceof OutOfMemoryError
                    || (e instanceof ModelException model && model.reason() == ModelException.Reason.MISSING);
            if (e instanceof InputException fault) {
                fault.warnings().forEach(warning -> endpoint.warnings().accept(warning.toString()));
            }
            if (Faults.isUsers(e) && !(e instanceof ModelException)) {
                return error(HttpServletResponse.SC_BAD_REQUEST, Faults.describe(e));
            }
            endpoint.warnings().accept(Faults.describe(e));
            return error(
                    unavailable
                            ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
                            : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                    Faults.describe(e));
        }
    }

    private static void discard(InputStream body) {
        try {
            body.skipNBytes(4L * Source.MOST_BYTES);
        } catch (IOException endOfBody) {
            // The answer has been sent, so nothing depends on the rest.
        }
    }

    private static Reply error(int status, String message) {
        return new Reply(status, object("error", "message", message));
    }

    private static JsonObject object(String status, String key, String value) {
        JsonObject object = new JsonObject();
        object.addProperty("status", status);
        object.addProperty(key, value);
        return object;
    }
}
