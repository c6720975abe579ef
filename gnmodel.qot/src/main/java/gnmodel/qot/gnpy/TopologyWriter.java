package gnmodel.qot.gnpy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import gnmodel.qot.network.AmplifierSite;
import gnmodel.qot.network.Cable;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.RoadmSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Writes a designed network as a legacy topology. Each element is its original text with the design laid over it, so
 * parameters and metadata that design does not touch stay as they were.
 */
public final class TopologyWriter {
    /** The keys whose values are names even if they look like numbers. */
    private static final Set<String> NAMES = Set.of(
            "uid",
            "type_variety",
            "degree_uid",
            "from_degree",
            "to_degree",
            "city",
            "region",
            "network_name",
            "variety_list",
            "preamp_variety_list",
            "booster_variety_list");

    private final Topology source;

    private TopologyWriter(Topology source) {
        this.source = source;
    }

    /** Writes one element at a time, so that a large network needs no second copy in memory. */
    public static void write(Topology source, Network designed, Writer out, boolean indented) {
        TypeAdapter<JsonElement> adapter = new Gson().getAdapter(JsonElement.class);
        JsonWriter json = new JsonWriter(out);
        json.setIndent(indented ? "  " : "");
        try {
            json.beginObject();
            for (String key : source.content.keys()) {
                if (!key.equals("elements") && !key.equals("connections")) {
                    adapter.write(json.name(key), legacy(key, source.content.get(key)));
                }
            }
            json.name("elements").beginArray();
            TopologyWriter writer = new TopologyWriter(source);
            for (Node node : designed.nodes()) {
                adapter.write(json, writer.element(node));
            }
            json.endArray().name("connections").beginArray();
            for (Network.Connection connection : designed.connections()) {
                json.beginObject()
                        .name("from_node")
                        .value(connection.from())
                        .name("to_node")
                        .value(connection.to())
                        .endObject();
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (designed.nodes().size() > Limits.READABLE_DESIGN_ELEMENTS) {
            source.content.warn("its design has " + designed.nodes().size()
                    + " elements, so the saved file may be beyond the limits for reading");
        }
    }

    static JsonObject element(String uid, String type) {
        JsonObject element = new JsonObject();
        element.addProperty("uid", uid);
        element.addProperty("type", type);
        return element;
    }

    /** A member object, made if it is missing. */
    static JsonObject object(JsonObject parent, String key) {
        if (!(parent.get(key) instanceof JsonObject)) {
            parent.add(key, new JsonObject());
        }
        return parent.getAsJsonObject(key);
    }

    static JsonArray array(Stream<? extends JsonElement> items) {
        JsonArray array = new JsonArray();
        items.forEachOrdered(array::add);
        return array;
    }

    /** A copy with YANG's quoted numbers and [null] made plain. */
    private static JsonElement legacy(String key, Field field) {
        if (!field.isPresent()) {
            return JsonNull.INSTANCE;
        }
        if (field.isList()) {
            return array(field.items().stream().map(item -> legacy(key, item)));
        }
        if (field.isObject()) {
            JsonObject copy = new JsonObject();
            field.keys().forEach(member -> copy.add(member, legacy(member, field.get(member))));
            return copy;
        }
        String text = field.json().getAsString();
        return !NAMES.contains(key) && text.matches("-?(0|[1-9]\\d{0,20})(\\.\\d{1,40})?([eE][-+]?\\d{1,2})?")
                ? JsonParser.parseString(text)
                : field.json();
    }

    private JsonObject element(Node node) {
        Field original = source.elements.get(node instanceof Cable cable ? cable.origin() : node.uid());
        JsonObject element =
                original == null ? new JsonObject() : legacy("", original).getAsJsonObject();
        element.addProperty("uid", node.uid());
        element.addProperty(
                "type",
                original != null
                        ? Topology.type(original)
                        : ((AmplifierSite) node).multiband() ? "Multiband_amplifier" : "Edfa");
        if (node instanceof Cable cable && original != null) {
            overlay(object(element, "params"), cable, original);
        } else if (node instanceof AmplifierSite site) {
            overlay(element, site);
        } else if (node instanceof RoadmSite roadm && element.get("params") instanceof JsonObject params) {
            renameDegrees(params, roadm);
        }
        return element;
    }

    private void overlay(JsonObject params, Cable cable, Field original) {
        params.addProperty("length", cable.lengthM() / 1e3);
        params.addProperty("length_units", "km");
        params.addProperty("att_in", rounded(cable.losses().attenuatorDb()));
        params.addProperty("con_in", rounded(cable.losses().inputConnectorDb()));
        params.addProperty("con_out", rounded(cable.losses().outputConnectorDb()));
        if (cable.uid().equals(cable.origin())) {
            return;
        }
        if (params.has("lumped_losses")) {
            params.add(
                    "lumped_losses",
                    array(cable.losses().points().entrySet().stream().map(point -> {
                        JsonObject object = new JsonObject();
                        object.addProperty("position", point.getKey() / 1e3);
                        object.addProperty("loss", point.getValue());
                        return object;
                    })));
        }
        Field type = original.get("type_variety").lookUp(source.library.fibers, "fibre type", Library.DEFAULT);
        Cables.areaFromGamma(original.get("params"), type)
                .ifPresent(area -> params.addProperty("effective_area", area));
    }

    private static void overlay(JsonObject element, AmplifierSite site) {
        if (site.multiband()) {
            site.box().ifPresent(box -> element.addProperty("type_variety", box.name()));
            element.add("amplifiers", array(site.stages().stream().map(stage -> overlay(new JsonObject(), stage))));
        } else {
            overlay(element, site.stages().get(0));
        }
    }

    private static JsonObject overlay(JsonObject object, AmplifierSite.Stage stage) {
        stage.type().ifPresent(type -> object.addProperty("type_variety", type.name()));
        JsonObject settings = object(object, "operational");
        stage.gainDb().ifPresent(db -> settings.addProperty("gain_target", rounded(db)));
        stage.powerOffsetDb().ifPresent(db -> settings.addProperty("delta_p", rounded(db)));
        settings.addProperty("tilt_target", stage.tiltDb());
        stage.outputLossDb().ifPresent(db -> settings.addProperty("out_voa", rounded(db)));
        settings.addProperty("in_voa", stage.inputLossDb());
        return object;
    }

    private static void renameDegrees(JsonObject params, RoadmSite roadm) {
        for (String key : List.copyOf(params.keySet())) {
            if (key.startsWith("per_degree") && params.get(key) instanceof JsonObject map) {
                JsonObject renamed = new JsonObject();
                map.asMap()
                        .forEach((degree, value) -> renamed.add(roadm.renamed().egress(degree), value));
                params.add(key, renamed);
            } else if (key.startsWith("per_degree") && params.get(key) instanceof JsonArray items) {
                for (JsonElement item : items) {
                    if (item instanceof JsonObject object) {
                        rename(object, "degree_uid", roadm.renamed()::egress);
                        rename(object, "to_degree", roadm.renamed()::egress);
                        rename(object, "from_degree", roadm.renamed()::ingress);
                    }
                }
            }
        }
    }

    private static void rename(JsonObject object, String key, UnaryOperator<String> names) {
        if (object.get(key) instanceof JsonPrimitive name) {
            object.addProperty(key, names.apply(name.getAsString()));
        }
    }

    /** Drops the rounding noise of sums, far below any effect on a result. */
    private static double rounded(double db) {
        return Math.rint(db * 1e9) / 1e9 + 0.0;
    }
}
