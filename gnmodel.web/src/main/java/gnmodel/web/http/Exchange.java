package gnmodel.web.http;

import com.google.gson.JsonObject;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Warning;
import gnmodel.api.qot.ModelException;
import gnmodel.api.qot.ModelInfo;
import gnmodel.api.web.WebOptions;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.CancellationException;

/**
 * Makes the reply to one request, decides whose fault a failure is, and logs it.
 *
 * @param place the request's method and path
 */
record Exchange(WebOptions options, Dialect dialect, String place) {
    private static final int MOST_WARNING_HEADERS = 10;

    Reply refuse(int status, String reason) {
        options.log().accept(Warning.of(place, "refused with " + status + ": " + reason));
        Reply reply = new Reply(status, dialect.refusal(status, reason));
        return status == HttpServletResponse.SC_SERVICE_UNAVAILABLE ? reply.with("Retry-After", "1") : reply;
    }

    Reply compute(Endpoint endpoint, byte[] body) {
        try {
            return options.estimator().holding(held -> compute(endpoint, new Call(held, body)));
        } catch (ModelException e) {
            return refuse(e);
        }
    }

    private Reply compute(Endpoint endpoint, Call call) {
        ModelInfo model = call.estimator().model();
        Reply reply;
        try {
            JsonObject answer = endpoint.answer().apply(call);
            reply = call.warnings().stream()
                    .filter(warning -> options.strict() && !warning.isNotice())
                    .findFirst()
                    .map(warning -> refuse(HttpServletResponse.SC_BAD_REQUEST, "this server is strict: " + warning))
                    .orElse(new Reply(endpoint.status(), answer));
        } catch (InputException e) {
            e.warnings().forEach(call::warn);
            reply = refuse(HttpServletResponse.SC_BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (UnsupportedLinkException e) {
            reply = refuse(
                    HttpServletResponse.SC_NOT_IMPLEMENTED,
                    "the server's model " + model.name() + " cannot estimate this route: " + e.getMessage());
        } catch (ModelException e) {
            reply = refuse(e);
        } catch (OutOfMemoryError | CancellationException e) {
            reply = refuse(
                    HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                    e instanceof Error ? "the server is out of memory" : "the server is stopping");
        } catch (RuntimeException | StackOverflowError e) {
            reply = refuse(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "an internal fault: " + e);
        }
        call.warnings().forEach(options.log());
        // Headers reach a client whose schema has no place for warnings.
        for (Warning warning :
                call.warnings().stream().limit(MOST_WARNING_HEADERS).toList()) {
            reply = reply.with("Gnmodel-Warning", warning.toString());
        }
        return reply.with("Gnmodel-Model", model.name() + "/" + model.version());
    }

    private Reply refuse(ModelException fault) {
        return refuse(
                fault.reason() == ModelException.Reason.MISSING
                        ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
                        : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                String.valueOf(fault.getMessage()));
    }
}
