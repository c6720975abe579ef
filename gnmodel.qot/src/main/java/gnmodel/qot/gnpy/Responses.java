package gnmodel.qot.gnpy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.TransceiverType;
import gnmodel.qot.request.PathRequest;
import gnmodel.qot.request.PathResponse;
import gnmodel.qot.request.Trial;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Writes the answers to path requests. */
public final class Responses {
    /** Who reads the answer. */
    public enum Dialect {
        GNPY,
        /** Its schema has numeric ids, one slot as an object rather than a list, and fewer metrics. */
        TRANSPORT_PCE
    }

    private final boolean full;

    private Responses(Dialect dialect) {
        full = dialect == Dialect.GNPY;
    }

    public static JsonObject write(List<PathResponse> responses, Dialect dialect) {
        return wrap("response", TopologyWriter.array(responses.stream().flatMap(new Responses(dialect)::answers)));
    }

    /** A numeric id cannot name merged requests, so each of them gets the answer. */
    private Stream<JsonObject> answers(PathResponse response) {
        String id = response.request().id();
        return (full ? Stream.of(id) : Stream.of(id.split(" \\| ", -1))).map(one -> answer(one, response));
    }

    private JsonObject answer(String id, PathResponse response) {
        JsonObject answer = wrap(
                "response-id",
                !full && id.matches("0|[1-9]\\d{0,17}") ? new JsonPrimitive(Long.valueOf(id)) : new JsonPrimitive(id));
        JsonObject holder = response.blocking().isPresent() ? TopologyWriter.object(answer, "no-path") : answer;
        response.blocking().ifPresent(reason -> holder.addProperty("no-path", reason.name()));
        response.forward().ifPresent(trial -> {
            JsonObject properties = TopologyWriter.object(holder, "path-properties");
            properties.add("path-metric", metrics(trial, response.request()));
            response.backward().ifPresent(back -> properties.add("z-a-path-metric", metrics(back, response.request())));
            properties.add("path-route-objects", route(trial, response));
        });
        return answer;
    }

    private JsonArray metrics(Trial trial, PathRequest request) {
        Function<ToDoubleFunction<ChannelQuality>, DoubleSummaryStatistics> over = value ->
                trial.estimate().report().channels().stream().mapToDouble(value).summaryStatistics();
        DoubleSummaryStatistics snr = over.apply(channel -> channel.gsnrDb() + channel.toReferenceBandwidthDb());
        Map<String, JsonPrimitive> values = new LinkedHashMap<>();
        values.put("SNR-bandwidth", decibels(over.apply(ChannelQuality::gsnrDb).getAverage()));
        values.put("SNR-0.1nm", decibels(snr.getAverage()));
        values.put("OSNR-bandwidth", decibels(over.apply(ChannelQuality::osnrDb).getAverage()));
        values.put(
                "OSNR-0.1nm",
                decibels(over.apply(channel -> channel.osnrDb() + channel.toReferenceBandwidthDb())
                        .getAverage()));
        if (full) {
            values.put("lowest_SNR-0.1nm", decibels(snr.getMin()));
            values.put("biggest_SNR-0.1nm", decibels(snr.getMax()));
            for (TransceiverType.Impairment impairment : TransceiverType.Impairment.values()) {
                OptionalDouble penalty = trial.meanPenaltyDb(impairment);
                values.put(
                        (impairment == TransceiverType.Impairment.DISPERSION ? "CD" : impairment.name()) + "_penalty",
                        penalty.isPresent() ? decibels(penalty.getAsDouble()) : new JsonPrimitive("not evaluated"));
            }
        }
        values.put(
                "reference_power",
                new JsonPrimitive(new BigDecimal(Text.plain(request.signal().referenceW()))));
        values.put("path_bandwidth", new JsonPrimitive(Math.round(request.bitRate())));
        return TopologyWriter.array(values.entrySet().stream()
                .map(entry -> pair(
                        "metric-type", new JsonPrimitive(entry.getKey()), "accumulative-value", entry.getValue())));
    }

    private JsonArray route(Trial trial, PathResponse response) {
        JsonArray objects = new JsonArray();
        BiConsumer<String, JsonElement> add = (key, value) ->
                objects.add(wrap("path-route-object", pair("index", new JsonPrimitive(objects.size()), key, value)));
        JsonArray labels = TopologyWriter.array(response.slots().stream()
                .map(slot -> pair("N", new JsonPrimitive(slot.n()), "M", new JsonPrimitive(slot.m()))));
        for (Node node : trial.estimate().path()) {
            add.accept(
                    "num-unnum-hop",
                    pair("node-id", new JsonPrimitive(node.uid()), "link-tp-id", new JsonPrimitive(node.uid())));
            (full && !labels.isEmpty() ? List.<JsonElement>of(labels) : labels.asList())
                    .forEach(label -> add.accept("label-hop", label));
            if (node instanceof Node.Terminal) {
                add.accept(
                        "transponder",
                        pair(
                                "transponder-type",
                                new JsonPrimitive(
                                        response.request().signal().type().name()),
                                "transponder-mode",
                                new JsonPrimitive(trial.mode().name())));
            }
        }
        return objects;
    }

    private static JsonPrimitive decibels(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(Math.rint(value * 100) / 100) : new JsonPrimitive("Infinity");
    }

    private static JsonObject wrap(String key, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(key, value);
        return object;
    }

    private static JsonObject pair(String firstKey, JsonElement first, String secondKey, JsonElement second) {
        JsonObject object = wrap(firstKey, first);
        object.add(secondKey, second);
        return object;
    }
}
