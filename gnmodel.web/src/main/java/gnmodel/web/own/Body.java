package gnmodel.web.own;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Text;
import gnmodel.web.http.Call;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Reads a request's body as a JSON object. */
final class Body {
    private static final String PLACE = "the body";

    private Body() {}

    /** No body counts as an empty object. */
    static JsonObject of(Call call) {
        if (call.hasTooManyValues()) {
            throw new InputException(PLACE, "holds too many values");
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(call.body().bytes()))
                    .toString();
            if (text.isBlank()) {
                return new JsonObject();
            }
            check(text);
            if (JsonParser.parseString(text) instanceof JsonObject object) {
                return object;
            }
        } catch (CharacterCodingException e) {
            throw new InputException(PLACE, "is not UTF-8", e);
        }
        throw new InputException(PLACE, "must be a JSON object");
    }

    /** Gson's parser would accept what is not JSON, and keep the last of two equal keys. */
    private static void check(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        Deque<Set<String>> keys = new ArrayDeque<>();
        try {
            while (reader.peek() != JsonToken.END_DOCUMENT) {
                switch (reader.peek()) {
                    case BEGIN_OBJECT -> {
                        reader.beginObject();
                        keys.push(new HashSet<>());
                    }
                    case END_OBJECT -> {
                        reader.endObject();
                        keys.pop();
                    }
                    case BEGIN_ARRAY -> reader.beginArray();
                    case END_ARRAY -> reader.endArray();
                    case NAME -> {
                        if (!keys.element().add(reader.nextName())) {
                            throw new InputException(
                                    PLACE, "the key " + Text.quote(reader.getPath()) + " appears twice");
                        }
                    }
                    default -> reader.skipValue();
                }
            }
        } catch (IOException e) {
            throw new InputException(PLACE, "is not valid JSON near " + Text.quote(reader.getPath()), e);
        }
    }
}
