package gnmodel.host.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import gnmodel.api.input.Warning;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Loading;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.qot.QotEstimator;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The exchange that OpenDaylight TransportPCE has with a GNPy server. Nothing in it can name a file. */
public record PathComputation(
        Formats formats, NetworkPlanner planner, Equipment equipment, Consumer<Warning> warnings) {
    /** The metrics that its schema knows. */
    private static final Set<String> METRICS =
            Set.of("SNR-bandwidth", "SNR-0.1nm", "OSNR-bandwidth", "OSNR-0.1nm", "reference_power", "path_bandwidth");

    /** Designs the topology in the body, and answers the requests in it. */
    public JsonObject answer(QotEstimator estimator, Source body) {
        Network network = planner.design(formats.readNetwork(body, equipment).report(warnings))
                .report(warnings);
        RequestBatch batch = formats.readRequests(body, network).report(warnings);
        StringWriter text = new StringWriter();
        formats.writeResponses(
                planner.open(network, estimator).answer(batch, Loading.FULL).report(warnings), text);
        JsonObject result = JsonParser.parseString(text.toString()).getAsJsonObject();
        JsonArray responses = new JsonArray();
        result.getAsJsonArray("response").forEach(response -> reshape(response.getAsJsonObject(), responses));
        result.add("response", responses);
        JsonObject answer = new JsonObject();
        answer.add("result", result);
        return answer;
    }

    /** A numeric id cannot name merged requests, so each of them gets the answer. */
    private static void reshape(JsonObject response, JsonArray into) {
        JsonObject holder = response.has("no-path") ? response.getAsJsonObject("no-path") : response;
        if (holder.get("path-properties") instanceof JsonObject properties) {
            for (String key : List.of("path-metric", "z-a-path-metric")) {
                if (properties.get(key) instanceof JsonArray metrics) {
                    metrics.asList()
                            .removeIf(metric -> !METRICS.contains(
                                    metric.getAsJsonObject().get("metric-type").getAsString()));
                }
            }
            properties.add("path-route-objects", singleLabels(properties.getAsJsonArray("path-route-objects")));
        }
        for (String id : response.get("response-id").getAsString().split(" \\| ", -1)) {
            JsonObject copy = response.deepCopy();
            copy.add(
                    "response-id",
                    id.matches("0|[1-9]\\d{0,17}") ? new JsonPrimitive(Long.valueOf(id)) : new JsonPrimitive(id));
            into.add(copy);
        }
    }

    /** Its schema has one slot in a route object, not a list. */
    private static JsonArray singleLabels(JsonArray objects) {
        JsonArray single = new JsonArray();
        for (JsonElement item : objects) {
            JsonArray labels =
                    item.getAsJsonObject().getAsJsonObject("path-route-object").getAsJsonArray("label-hop");
            for (int k = 0; k < (labels == null ? 1 : labels.size()); k++) {
                JsonObject copy = item.getAsJsonObject().deepCopy();
                JsonObject object = copy.getAsJsonObject("path-route-object");
                object.addProperty("index", single.size());
                if (labels != null) {
                    object.add("label-hop", labels.get(k));
                }
                single.add(copy);
            }
        }
        return single;
    }
}
