package gnmodel.web.http;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gnmodel.api.input.Result;
import gnmodel.api.input.Warning;
import gnmodel.api.io.Source;
import gnmodel.api.qot.QotEstimator;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One request, with what has been noticed about it so far. */
public final class Call {
    /** The limit of the file readers. Each value but the first follows a comma or a bracket. */
    private static final int MOST_VALUES = 1_000_000;

    private final QotEstimator estimator;
    private final Set<Warning> warnings;
    private final byte[] body;

    Call(QotEstimator estimator, byte[] body) {
        this(estimator, body, new LinkedHashSet<>());
    }

    private Call(QotEstimator estimator, byte[] body, Set<Warning> warnings) {
        this.estimator = estimator;
        this.body = body;
        this.warnings = warnings;
    }

    /** The same request, taken to have had another body. */
    public Call withBody(String text) {
        return new Call(estimator, text.getBytes(StandardCharsets.UTF_8), warnings);
    }

    /** It holds one model for the whole request. */
    public QotEstimator estimator() {
        return estimator;
    }

    public Source body() {
        return Source.of("the body", () -> new ByteArrayInputStream(body));
    }

    /** A look at the body; empty if it is not plain JSON, which the readers of {@link #body} can explain. */
    public Optional<JsonElement> json() {
        int values = 0;
        for (byte character : body) {
            values += character == ',' || character == '[' || character == '{' ? 1 : 0;
        }
        try {
            return values > MOST_VALUES
                    ? Optional.empty()
                    : Optional.of(JsonParser.parseString(new String(body, StandardCharsets.UTF_8)));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Notes a result's warnings, and returns its value. */
    public <T> T take(Result<T> result) {
        return result.report(this::warn);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
