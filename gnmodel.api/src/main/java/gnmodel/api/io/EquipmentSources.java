package gnmodel.api.io;

import gnmodel.api.internal.Check;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The files that say what equipment and physics a network is read with. */
public final class EquipmentSources {
    private final List<Source> libraries;
    private final List<Source> amplifierConfigs;
    private final Optional<Source> simulation;
    private final Optional<Source> segments;
    private final OptionalDouble referencePowerDbm;
    private final Optional<Source> bundle;
    private final List<Source> fallbacks;

    private EquipmentSources(Builder builder) {
        libraries = builder.libraries;
        amplifierConfigs = builder.amplifierConfigs;
        simulation = builder.simulation;
        segments = builder.segments;
        referencePowerDbm = builder.referencePowerDbm;
        bundle = builder.bundle;
        fallbacks = builder.fallbacks;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Starts one that is like this. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.libraries = libraries;
        builder.amplifierConfigs = amplifierConfigs;
        builder.simulation = simulation;
        builder.segments = segments;
        builder.referencePowerDbm = referencePowerDbm;
        builder.bundle = bundle;
        builder.fallbacks = fallbacks;
        return builder;
    }

    /** Later ones add names, and never replace one. None means the built-in library. */
    public List<Source> libraries() {
        return libraries;
    }

    /** Those that are not beside a library. A library refers to each by its file name. */
    public List<Source> amplifierConfigs() {
        return amplifierConfigs;
    }

    /** Simulation parameters, which can switch Raman transfer on. */
    public Optional<Source> simulation() {
        return simulation;
    }

    /** A table from fibre uid to the segments of a hybrid span. */
    public Optional<Source> segments() {
        return segments;
    }

    /** The power per channel, in place of the library's. */
    public OptionalDouble referencePowerDbm() {
        return referencePowerDbm;
    }

    /** A network's file, which may hold libraries, configs and simulation parameters too. The other sources go first. */
    public Optional<Source> bundle() {
        return bundle;
    }

    /** The libraries that give whole sections which the others lack, before the built-in one does. */
    public List<Source> fallbacks() {
        return fallbacks;
    }

    /** These libraries and nothing else. */
    public static EquipmentSources of(Source... libraries) {
        return builder().libraries(List.of(libraries)).build();
    }

    /** Each method sets what the {@link EquipmentSources} method of its name gives. Not thread-safe. */
    public static final class Builder {
        private List<Source> libraries = List.of();
        private List<Source> amplifierConfigs = List.of();
        private Optional<Source> simulation = Optional.empty();
        private Optional<Source> segments = Optional.empty();
        private OptionalDouble referencePowerDbm = OptionalDouble.empty();
        private Optional<Source> bundle = Optional.empty();
        private List<Source> fallbacks = List.of();

        private Builder() {}

        public Builder libraries(List<Source> value) {
            libraries = List.copyOf(value);
            return this;
        }

        public Builder amplifierConfigs(List<Source> value) {
            amplifierConfigs = List.copyOf(value);
            return this;
        }

        public Builder simulation(Source value) {
            simulation = Optional.of(value);
            return this;
        }

        public Builder segments(Source value) {
            segments = Optional.of(value);
            return this;
        }

        public Builder referencePowerDbm(double value) {
            referencePowerDbm = OptionalDouble.of(Check.finite("the reference power", value));
            return this;
        }

        public Builder bundle(Source value) {
            bundle = Optional.of(value);
            return this;
        }

        public Builder fallbacks(List<Source> value) {
            fallbacks = List.copyOf(value);
            return this;
        }

        public EquipmentSources build() {
            return new EquipmentSources(this);
        }
    }
}
