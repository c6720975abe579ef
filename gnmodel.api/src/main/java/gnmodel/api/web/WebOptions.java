package gnmodel.api.web;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.internal.Check;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.qot.QotEstimator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the HTTP routes compute with, and whom they let in. */
public final class WebOptions {
    private final QotEstimator estimator;
    private final Consumer<Warning> log;
    private final EquipmentSources equipment;
    private final Optional<Network> network;
    private final Optional<String> credentials;
    private final List<String> hosts;
    private final Optional<String> tiles;
    private final int mostBodyBytes;
    private final int mostJobs;
    private final boolean strict;

    private WebOptions(Builder builder) {
        estimator = builder.estimator;
        log = builder.log;
        equipment = builder.equipment;
        network = builder.network;
        credentials = builder.credentials;
        hosts = builder.hosts;
        tiles = builder.tiles;
        mostBodyBytes = builder.mostBodyBytes;
        mostJobs = builder.mostJobs;
        strict = builder.strict;
    }

    public static Builder builder(QotEstimator estimator, Consumer<Warning> log) {
        return new Builder(estimator, log);
    }

    /** Starts one that is like this. */
    public Builder toBuilder() {
        Builder builder = new Builder(estimator, log);
        builder.equipment = equipment;
        builder.network = network;
        builder.credentials = credentials;
        builder.hosts = hosts;
        builder.tiles = tiles;
        builder.mostBodyBytes = mostBodyBytes;
        builder.mostJobs = mostJobs;
        builder.strict = strict;
        return builder;
    }

    /** It chooses the model for each request. */
    public QotEstimator estimator() {
        return estimator;
    }

    /** Told of every refusal and warning, from many threads. */
    public Consumer<Warning> log() {
        return log;
    }

    /** For a request that carries a topology but no library, or only a part of one. */
    public EquipmentSources equipment() {
        return equipment;
    }

    /** A designed network, for requests that carry none. */
    public Optional<Network> network() {
        return network;
    }

    /** The user, a colon and the password that Basic authentication asks for. */
    public Optional<String> credentials() {
        return credentials;
    }

    /** The names by which the page and gnmodel's own routes may be reached, besides localhost and the server's address. */
    public List<String> hosts() {
        return hosts;
    }

    /** The address of the map's background tiles, with {z}, {x} and {y} in it. Without one the page fetches nothing from elsewhere. */
    public Optional<String> tiles() {
        return tiles;
    }

    /** 8 MB unless set. */
    public int mostBodyBytes() {
        return mostBodyBytes;
    }

    /** Computations at a time; four per core unless set. */
    public int mostJobs() {
        return mostJobs;
    }

    /** Whether a request that gets a warning is refused. */
    public boolean strict() {
        return strict;
    }

    /** Each method sets what the {@link WebOptions} method of its name gives. Not thread-safe. */
    public static final class Builder {
        private QotEstimator estimator;
        private Consumer<Warning> log;
        private EquipmentSources equipment = EquipmentSources.of();
        private Optional<Network> network = Optional.empty();
        private Optional<String> credentials = Optional.empty();
        private List<String> hosts = List.of();
        private Optional<String> tiles = Optional.empty();
        private int mostBodyBytes = 8_000_000;
        private int mostJobs = 4 * Runtime.getRuntime().availableProcessors();
        private boolean strict;

        private Builder(QotEstimator estimator, Consumer<Warning> log) {
            estimator(estimator);
            log(log);
        }

        public Builder estimator(QotEstimator value) {
            estimator = Objects.requireNonNull(value);
            return this;
        }

        public Builder log(Consumer<Warning> value) {
            log = Objects.requireNonNull(value);
            return this;
        }

        public Builder equipment(EquipmentSources value) {
            equipment = Objects.requireNonNull(value);
            return this;
        }

        public Builder network(Network value) {
            network = Optional.of(value);
            return this;
        }

        public Builder credentials(String value) {
            credentials = Optional.of(value);
            return this;
        }

        public Builder hosts(List<String> value) {
            for (String host : value) {
                if (!host.matches("[\\w.-]+|\\[[\\p{XDigit}:.]+]")) {
                    throw new InputException(
                            "a host must be a name or an address with no port, but is " + Text.quote(host));
                }
            }
            hosts = List.copyOf(value);
            return this;
        }

        public Builder tiles(String value) {
            if (!value.matches("https?://[\\w.-]+(:\\d+)?/\\S*")
                    || !Stream.of("{z}", "{x}", "{y}").allMatch(value::contains)) {
                throw new InputException(
                        "the tiles' address must be like https://HOST/{z}/{x}/{y}.png, but is " + Text.quote(value));
            }
            tiles = Optional.of(value);
            return this;
        }

        public Builder mostBodyBytes(int value) {
            mostBodyBytes = (int) Quantity.of(1, Source.MOST_BYTES, "bytes").check("the largest body", value);
            return this;
        }

        public Builder mostJobs(int value) {
            mostJobs = (int) Check.positive("the number of jobs", value);
            return this;
        }

        public Builder strict(boolean value) {
            strict = value;
            return this;
        }

        public WebOptions build() {
            return new WebOptions(this);
        }
    }
}
