package gnmodel.api;

import gnmodel.api.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The channels and pumps of a span, and the uniform pieces that they cross. The channels come first, then the forward pumps, then the backward ones. */
final class Waves {
    /** The most that any power may change in a step, in nepers. Simpson's error is then 1/2880 of the gain. */
    private static final double NEPERS_PER_STEP = 1;

    private static final int MOST_VALUES = 4_000_000;

    /** A stretch of one fibre, in equal steps. */
    static final class Piece {
        final int segment;
        final double startM;
        final double lengthM;
        final double inputNepers;
        final double[] attenuationsPerM;

        /** Row j holds what a watt of wave j adds to each wave's rate of gain; empty without Raman gain. */
        final double[][] coupling;

        final int steps;

        private Piece(
                int segment,
                double startM,
                Segment glass,
                double[] attenuationsPerM,
                double[][] coupling,
                double ratePerM) {
            this.segment = segment;
            this.startM = startM;
            this.lengthM = glass.lengthM();
            this.inputNepers = -Math.log(Units.fromDb(-glass.inputLossDb()));
            this.attenuationsPerM = attenuationsPerM;
            this.coupling = coupling;
            this.steps = (int) Math.min(MOST_VALUES, Math.max(1, Math.ceil(lengthM * ratePerM / NEPERS_PER_STEP)));
        }
    }

    final double[] frequenciesHz;
    final int channels;

    /** The number of waves that run forward. */
    final int forward;

    /** The wave of each of the span's pumps. */
    final int[] ofPumps;

    final List<Piece> pieces = new ArrayList<>();

    private final double[] powersW;
    private final int[] entries;

    Waves(Span span, Spectrum spectrum) {
        List<Pump> pumps = span.pumps();
        channels = spectrum.size();
        forward = channels + (int) pumps.stream().filter(Pump::isForward).count();
        powersW = Arrays.copyOf(span.launchPowersW(spectrum), channels + pumps.size());
        frequenciesHz = Arrays.copyOf(
                spectrum.channels().stream().mapToDouble(Channel::frequencyHz).toArray(), powersW.length);
        entries = new int[powersW.length];
        ofPumps = new int[pumps.size()];
        for (int p = 0, ahead = channels, behind = forward; p < ofPumps.length; p++) {
            Pump pump = pumps.get(p);
            int wave = pump.isForward() ? ahead++ : behind++;
            ofPumps[p] = wave;
            powersW[wave] = pump.powerW();
            frequenciesHz[wave] = pump.frequencyHz();
            entries[wave] =
                    pump.segment().orElse(pump.isForward() ? 0 : span.segments().size() - 1);
        }
        Map<Fiber, double[][]> couplings = new HashMap<>();
        for (int s = 0; s < span.segments().size(); s++) {
            Segment segment = span.segments().get(s);
            add(s, segment, couplings.computeIfAbsent(segment.fiber(), this::coupling));
        }
        if (pieces.stream().mapToDouble(piece -> piece.steps).sum() * powersW.length > MOST_VALUES) {
            throw new UnsupportedLinkException("a span that carries "
                    + Text.plain(Math.rint(Arrays.stream(powersW).sum() * 10) / 10) + " W in " + powersW.length
                    + " channels and pumps needs too many steps to solve; check the powers and the Raman gain");
        }
    }

    int size() {
        return powersW.length;
    }

    /** A wave's power where it enters, if it reaches a segment, and else 0. */
    double launchW(int wave, int segment) {
        return (wave < forward ? segment >= entries[wave] : segment <= entries[wave]) ? powersW[wave] : 0;
    }

    private void add(int index, Segment segment, double[][] coupling) {
        double[] attenuations = Arrays.stream(frequenciesHz)
                .map(segment.fiber().attenuationPerM()::at)
                .toArray();
        double strongest = 0;
        for (double[] row : coupling) {
            for (double value : row) {
                strongest = Math.max(strongest, value);
            }
        }
        double ratePerM = Arrays.stream(attenuations).max().orElse(0)
                + strongest * Arrays.stream(powersW).sum();
        double startM = 0;
        for (Segment glass : segment.uniformPieces()) {
            pieces.add(new Piece(index, startM, glass, attenuations, coupling, ratePerM));
            startM += glass.lengthM();
        }
    }

    /** A wave loses one photon for each that it gives to a lower one. */
    private double[][] coupling(Fiber fiber) {
        RamanGain gain = fiber.ramanGain().orElse(null);
        double[][] rows = new double[gain == null ? 0 : size()][size()];
        for (int high = 0; gain != null && high < size(); high++) {
            for (int low = 0; low < size(); low++) {
                if (frequenciesHz[high] > frequenciesHz[low]) {
                    rows[high][low] = gain.efficiencyPerWM(frequenciesHz[high], frequenciesHz[low]);
                    rows[low][high] = -rows[high][low] * frequenciesHz[high] / frequenciesHz[low];
                }
            }
        }
        return rows;
    }
}
