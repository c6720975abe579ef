package gnmodel.web.http;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.charset.StandardCharsets;

/** The body of a reply. */
public final class Content {
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    final String type;
    final byte[] bytes;

    /** The bytes must not change afterwards. */
    public Content(String type, byte[] bytes) {
        this.type = type;
        this.bytes = bytes;
    }

    /** From Gson's values, or from maps and lists. It is one line. */
    public static Content json(Object value) {
        return new Content("application/json", GSON.toJson(value).getBytes(StandardCharsets.UTF_8));
    }
}
