package gnmodel.qot.network;

import gnmodel.api.qot.Amplifier;
import gnmodel.api.qot.AmplifierBand;
import gnmodel.qot.input.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An amplifier of a network, as far as its type and settings are known.
 *
 * @param box a multiband amplifier's type
 * @param shortlist the types that design may choose from; empty for any
 * @param stages one for each band; a multiband amplifier that awaits design may have none
 */
public record AmplifierSite(
        String uid,
        boolean multiband,
        Optional<Equipment.MultibandType> box,
        List<String> shortlist,
        List<Stage> stages)
        implements Node {
    /**
     * The type and settings for one band.
     *
     * @param powerOffsetDb the output power of a channel above the reference, before the output attenuator
     */
    public record Stage(
            Optional<AmplifierType> type,
            OptionalDouble gainDb,
            OptionalDouble powerOffsetDb,
            double tiltDb,
            double inputLossDb,
            OptionalDouble outputLossDb) {
        /** A stage that leaves its settings to design. */
        public static Stage open(Optional<AmplifierType> type) {
            return new Stage(type, OptionalDouble.empty(), OptionalDouble.empty(), 0, 0, OptionalDouble.empty());
        }
    }

    static AmplifierSite open(String uid, boolean multiband) {
        return new AmplifierSite(
                uid,
                multiband,
                Optional.empty(),
                List.of(),
                multiband ? List.of() : List.of(Stage.open(Optional.empty())));
    }

    /** The bands of the stages whose type is known. */
    public List<Band> bands() {
        return stages.stream()
                .flatMap(stage -> stage.type().stream())
                .map(AmplifierType::band)
                .toList();
    }

    Amplifier element() {
        if (stages.isEmpty()
                || stages.stream()
                        .anyMatch(stage ->
                                stage.type().isEmpty() || stage.gainDb().isEmpty())) {
            throw new IllegalArgumentException(
                    "amplifier " + Text.quote(uid) + " lacks its type or gain, so the network cannot be used as built");
        }
        return Amplifier.of(uid, stages.stream().map(AmplifierSite::band).toList());
    }

    private static AmplifierBand band(Stage stage) {
        AmplifierType type = stage.type().orElseThrow();
        return AmplifierBand.builder(stage.gainDb().orElseThrow(), type.noiseFigure())
                .rangeHz(type.band().lowestHz(), type.band().highestHz())
                .maxOutputDbm(type.range().maxOutputDbm())
                .inputLossDb(stage.inputLossDb())
                .outputLossDb(stage.outputLossDb().orElse(0))
                .tiltDb(stage.tiltDb())
                .tiltShape(type.shape().tilt())
                .gainRippleDb(type.shape().gainRippleDb())
                .noiseRippleDb(type.shape().noiseRippleDb())
                .pmdS(type.shape().pmdS())
                .pdlDb(type.shape().pdlDb())
                .build();
    }
}
