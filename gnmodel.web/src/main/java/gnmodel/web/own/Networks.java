package gnmodel.web.own;

import com.google.gson.JsonElement;
import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Result;
import gnmodel.api.input.Warning;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.network.Planning;
import gnmodel.web.dialect.Backend;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the network that a request means, and keeps the last few, since a page asks many questions of one. It is thread-safe. */
final class Networks {
    /** The keys that say how to make a network of a topology. */
    static final List<String> KEYS = List.of(
            "network",
            "equipment",
            "amplifier_configs",
            "sim_params",
            "segments",
            "power_dbm",
            "as_built",
            "no_insert");

    private static final int MOST_KEPT = 3;

    private final Backend backend;
    private final Optional<Planning> held;
    private final Map<String, Result<Planning>> kept = new LinkedHashMap<>(8, 0.75f, true);

    Networks(Backend backend) {
        this.backend = backend;
        this.held = backend.options().network().map(this::open);
    }

    /** With the request's model. */
    Planning of(Arguments arguments) {
        return find(arguments).withEstimator(arguments.call.estimator());
    }

    /** The channels to launch into it. */
    Spectrum load(Arguments arguments, Planning planning) {
        return withTransceivers(
                arguments,
                arguments
                        .document("spectrum")
                        .map(source -> arguments.call.take(backend.formats().readSpectrum(source)))
                        .orElseGet(() -> planning.network().equipment().load().spectrum()));
    }

    static Spectrum withTransceivers(Arguments arguments, Spectrum channels) {
        return arguments
                .number("transceiver_snr_db", Quantity.of(0, 100, "dB"))
                .map(db -> channels.withEachChannel(channel -> channel.transceiverSnrDb(db)))
                .orElse(channels);
    }

    private Planning find(Arguments arguments) {
        Optional<Source> topology = arguments.document("network");
        if (topology.isEmpty()) {
            arguments.requireNone(KEYS, "needs a network in the request; the server's own is made already");
            return held.orElseThrow(
                    () -> new InputException("network", "is missing, and the server was started without --network"));
        }
        String key = Documents.digest(KEYS.stream()
                .map(name -> arguments.json(name).map(JsonElement::toString).orElse("") + "\n")
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new));
        Result<Planning> known = recall(key);
        if (known == null) {
            known = Result.collect(warnings -> open(read(arguments, topology.get(), warnings)));
            keep(key, known);
        }
        return arguments.call.take(known);
    }

    private Planning open(Network network) {
        return backend.planner().open(network, backend.options().estimator());
    }

    private Network read(Arguments arguments, Source topology, Consumer<Warning> warnings) {
        Formats formats = backend.formats();
        Network written = formats.readNetwork(
                        topology,
                        formats.readEquipment(
                                        equipment(arguments).bundle(topology).build())
                                .report(warnings))
                .report(warnings);
        if (arguments.flag("as_built")) {
            return written;
        }
        return (arguments.flag("no_insert")
                        ? backend.planner().designSettings(written)
                        : backend.planner().design(written))
                .report(warnings);
    }

    /** The request's own over the server's. The example was written for the built-in library. */
    private EquipmentSources.Builder equipment(Arguments arguments) {
        boolean example = arguments
                .json("network")
                .filter(value -> value.isJsonPrimitive() && Documents.isExample(value.getAsString()))
                .isPresent();
        EquipmentSources server =
                example ? EquipmentSources.of() : backend.options().equipment();
        List<Source> libraries = arguments.documents("equipment");
        List<Source> configs = new ArrayList<>(arguments.documents("amplifier_configs"));
        Set<String> named = configs.stream().map(Source::fileName).collect(Collectors.toSet());
        server.amplifierConfigs().stream()
                .filter(config -> !named.contains(config.fileName()))
                .forEach(configs::add);
        EquipmentSources.Builder sources = server.toBuilder()
                .libraries(libraries)
                .fallbacks(libraries.isEmpty() ? server.libraries() : List.of())
                .amplifierConfigs(configs);
        arguments.document("sim_params").ifPresent(sources::simulation);
        arguments.document("segments").ifPresent(sources::segments);
        arguments.number("power_dbm", Quantity.POWER_DBM).ifPresent(sources::referencePowerDbm);
        return sources;
    }

    private synchronized @Nullable Result<Planning> recall(String key) {
        return kept.get(key);
    }

    private synchronized void keep(String key, Result<Planning> planning) {
        kept.put(key, planning);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}
