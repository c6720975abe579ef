package gnmodel.web.dialect;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Loading;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.Planning;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.web.WebOptions;
import gnmodel.web.http.Call;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The steps that the dialects share. Nothing in a request can name a file. */
public record Backend(Formats formats, NetworkPlanner planner, WebOptions options) {
    /** The equipment that a body carries, with what it lacks from the server's libraries, or else from some others. */
    Equipment carried(Call call, Source body, List<Source> otherwise) {
        EquipmentSources own = options.equipment();
        Set<String> named =
                call.json().flatMap(json -> part(json, "extra-configs")).filter(JsonElement::isJsonArray).stream()
                        .flatMap(list -> list.getAsJsonArray().asList().stream())
                        .flatMap(item -> member(item, "name").stream())
                        .filter(JsonElement::isJsonPrimitive)
                        .map(JsonElement::getAsString)
                        .collect(Collectors.toSet());
        return call.take(formats.readEquipment(own.toBuilder()
                .libraries(List.of())
                .fallbacks(own.libraries().isEmpty() ? otherwise : own.libraries())
                .amplifierConfigs(own.amplifierConfigs().stream()
                        .filter(config -> !named.contains(config.fileName()))
                        .toList())
                .bundle(body)
                .build()));
    }

    Network designed(Call call, Source body, Equipment equipment) {
        return call.take(planner.design(call.take(formats.readNetwork(body, equipment))));
    }

    /** Each blocked request's reason becomes a notice, since no dialect's schema has a place for it. */
    List<PathResponse> answer(Call call, Planning planning, RequestBatch batch) {
        List<PathResponse> responses =
                call.take(planning.withEstimator(call.estimator()).answer(batch, Loading.FULL));
        responses.forEach(response -> response.reason()
                .ifPresent(reason -> call.warn(Warning.notice(
                        "request " + Text.quote(response.request().id()), "is blocked: " + reason))));
        return responses;
    }

    /** In GNPy's own shape. */
    JsonObject answer(Call call, Network network, Source requests) {
        StringWriter text = new StringWriter();
        formats.writeResponses(
                answer(
                        call,
                        planner.open(network, call.estimator()),
                        call.take(formats.readRequests(requests, network))),
                text);
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    /** A member of a body, or of the wrapper in it. */
    static Optional<JsonElement> part(JsonElement body, String name) {
        return member(member(body, "api").or(() -> member(body, "request")).orElse(body), name);
    }

    /** With or without a YANG module prefix. */
    static Optional<JsonElement> member(JsonElement parent, String name) {
        return parent instanceof JsonObject object
                ? object.entrySet().stream()
                        .filter(entry ->
                                (entry.getKey().equals(name) || entry.getKey().endsWith(":" + name))
                                        && !entry.getValue().isJsonNull())
                        .map(Map.Entry::getValue)
                        .findFirst()
                : Optional.empty();
    }

    /** An object of keys and values in turn. */
    static JsonObject object(Object... pairs) {
        JsonObject object = new JsonObject();
        for (int k = 0; k < pairs.length; k += 2) {
            Object value = pairs[k + 1];
            object.add(
                    (String) pairs[k],
                    value instanceof JsonElement json
                            ? json
                            : value instanceof Number number
                                    ? new JsonPrimitive(number)
                                    : new JsonPrimitive((String) value));
        }
        return object;
    }
}
