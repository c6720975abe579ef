package gnmodel.web.http;

import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Function;

/**
 * One route.
 *
 * @param status that of an answer
 */
public record Endpoint(String method, String path, int status, Function<Call, JsonObject> answer) {
    /** A GET that computes nothing, and so is answered even when the server is busy. */
    public static Endpoint status(String path, String version) {
        JsonObject reply = new JsonObject();
        reply.addProperty("status", "ok");
        reply.addProperty("version", version);
        return new Endpoint("GET", path, HttpServletResponse.SC_OK, call -> reply);
    }

    public static Endpoint computation(String path, Function<Call, JsonObject> answer) {
        return new Endpoint("POST", path, HttpServletResponse.SC_CREATED, answer);
    }

    boolean computes() {
        return method.equals("POST");
    }
}
