package gnmodel.web.http;

import com.google.gson.JsonObject;
import java.util.List;

/** The routes that one kind of client calls, and its way of being refused. */
public interface Dialect {
    List<Endpoint> endpoints();

    JsonObject refusal(int status, String reason);
}
