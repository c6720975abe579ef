package gnmodel.qot.estimate;

import gnmodel.api.Channel;
import gnmodel.api.PowerProfile;
import gnmodel.api.Span;
import gnmodel.api.SpanPowers;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Text;
import gnmodel.api.qot.Amplifier;
import gnmodel.api.qot.AmplifierBand;
import gnmodel.api.qot.FiberSection;
import gnmodel.api.qot.Joint;
import gnmodel.api.qot.Roadm;
import gnmodel.api.qot.RoadmImpairment;
import gnmodel.api.qot.Route;
import gnmodel.api.qot.RouteElement;
import gnmodel.api.qot.Transceiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each channel's total power along a route, and the spans that this gives the model.
 *
 * <p>Nonlinearity turns signal into noise without changing their sum. So these powers do not depend on the model, and
 * one call to it serves the whole route.
 */
final class Propagation {
    /**
     * What an element did.
     *
     * @param outputW each channel's total power after it
     * @param aseFraction for an amplifier or the last fibre of a pumped span, the part of that which it added as noise
     * @param span the index of the span that it starts, or −1
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Step(double[] outputW, double @Nullable [] aseFraction, int span) {}

    final List<Step> steps = new ArrayList<>();
    final List<Span> spans = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Linear linear;

    private final Spectrum spectrum;
    private final List<RouteElement> elements;
    private final int[] first;
    private final int[] last;

    /** The index of the next segment in the latest span; 0 between spans. */
    private int segment;

    Propagation(Route route, Spectrum spectrum) {
        this.spectrum = spectrum;
        this.elements = route.elements();
        this.linear = new Linear(spectrum);
        this.first = new int[spectrum.size()];
        this.last = new int[spectrum.size()];
        Arrays.setAll(first, route::firstElement);
        Arrays.setAll(last, route::lastElement);
        double[] previousW = new double[spectrum.size()];
        BitSet changes = new BitSet();
        for (int i = 0; i < first.length; i++) {
            changes.set(first[i]);
            changes.set(last[i] + 1);
        }
        for (int at = 0; at < elements.size(); at++) {
            double[] powersW = previousW.clone();
            for (int i = 0; changes.get(at) && i < powersW.length; i++) {
                powersW[i] = at == first[i] ? spectrum.channel(i).powerW() : at > last[i] ? 0 : previousW[i];
            }
            steps.add(pass(at, powersW));
            previousW = steps.get(at).outputW();
        }
    }

    private Step pass(int at, double[] powersW) {
        RouteElement element = elements.get(at);
        if (element instanceof FiberSection fiber) {
            return fiber(fiber, at, powersW);
        }
        if (element instanceof Joint joint) {

            return new Step(attenuate(powersW, joint.lossDb()), null, -1);
        }
        segment = 0;
        if (element instanceof Amplifier amplifier) {
            return amplifier(amplifier, powersW);
        }
        if (element instanceof Roadm roadm) {
            return roadm(roadm, at, powersW);
        }
        if (element instanceof Transceiver) {
            return new Step(powersW, null, -1);
        }
        throw new InputException(element.name() + " is of no kind that a route can have");
    }

    private Step fiber(FiberSection section, int at, double[] powersW) {
        int starts = segment == 0 ? spans.size() : -1;
        if (segment++ == 0) {
            spans.add(RouteSpans.from(elements, at).withLaunchPowersW(powersW));
        }
        linear.addFiber(section, 1, powersW);
        Span span = spans.get(spans.size() - 1);
        if (span.pumps().isEmpty()) {
            return new Step(
                    attenuate(
                            PowerProfile.of(section.segment(), spectrum, powersW)
                                    .outputPowersW(),
                            section.outputLossDb()),
                    null,
                    starts);
        }
        SpanPowers pumped = span.powers(spectrum);
        double[] outputW = span.launchPowersW(spectrum);
        double[] transmission = pumped.transmission(segment - 1, Double.MAX_VALUE);
        double[] noiseW = pumped.spontaneousNoiseW();
        double[] aseFraction = new double[outputW.length];
        boolean ends = segment == span.segments().size();
        for (int i = 0; i < outputW.length; i++) {
            if (outputW[i] > 0) {
                double addedW = ends ? noiseW[i] : 0;
                aseFraction[i] = addedW / (outputW[i] + addedW);
                outputW[i] = (outputW[i] + addedW) * transmission[i];
            }
        }
        if (ends) {
            linear.pumping.add(pumped);
            Pumping.excess(pumped)
                    .ifPresent(excess -> warnings.add("the span of " + Text.quote(section.name()) + " " + excess
                            + "; at such gain double Rayleigh scattering matters, and it is left out"));
        }
        return new Step(attenuate(outputW, section.outputLossDb()), aseFraction, starts);
    }

    private Step amplifier(Amplifier amplifier, double[] powersW) {
        double[] outputW = new double[powersW.length];
        double[] aseFraction = new double[powersW.length];
        int[] members = new int[powersW.length];
        for (AmplifierBand band : amplifier.bands()) {
            int count = 0;
            for (int i = 0; i < powersW.length; i++) {
                double f = spectrum.channel(i).frequencyHz();
                if (powersW[i] > 0 && f >= band.lowestHz() && f <= band.highestHz()) {
                    members[count++] = i;
                }
            }
            if (count > 0) {
                amplify(band, Arrays.copyOf(members, count), powersW, outputW, aseFraction);
            }
        }
        for (int i = 0; i < powersW.length; i++) {
            if (powersW[i] > 0) {
                throw new InputException("the channel of " + spectrum.channel(i)
                        + " lies outside the bands of amplifier " + amplifier.name());
            }
            if (!Double.isFinite(outputW[i])) {
                throw new UnsupportedLinkException(
                        "amplifier " + amplifier.name() + " has no finite output; check its gain and noise figure");
            }
        }
        return new Step(outputW, aseFraction, -1);
    }

    /** Moves the members' power from the input to the output. */
    private void amplify(AmplifierBand band, int[] members, double[] inputW, double[] outputW, double[] aseFraction) {
        Channel[] channels = new Channel[members.length];
        double[] powersW = new double[members.length];
        double[] fractions = new double[members.length];
        for (int k = 0; k < members.length; k++) {
            channels[k] = spectrum.channel(members[k]);
            powersW[k] = inputW[members[k]];
        }
        new Amplification(band, channels, powersW).apply(powersW, fractions);
        for (int k = 0; k < members.length; k++) {
            inputW[members[k]] = 0;
            outputW[members[k]] = powersW[k];
            aseFraction[members[k]] = fractions[k];
            linear.addPolarisation(members[k], band.pmdS(), band.pdlDb());
        }
    }

    private Step roadm(Roadm roadm, int at, double[] powersW) {
        boolean afterTransmitter = at > 0 && elements.get(at - 1) instanceof Transceiver;
        boolean beforeReceiver = at + 1 < elements.size() && elements.get(at + 1) instanceof Transceiver;
        for (int i = 0; i < powersW.length; i++) {
            if (powersW[i] > 0) {
                Channel channel = spectrum.channel(i);
                boolean added = afterTransmitter || at == first[i];
                boolean dropped = beforeReceiver || at == last[i];
                double lossDb = added ? cross(roadm, Roadm.Crossing.ADD, i) : 0;
                if (dropped || !added) {
                    lossDb += cross(roadm, dropped ? Roadm.Crossing.DROP : Roadm.Crossing.EXPRESS, i);
                }
                powersW[i] =
                        Math.min(lossDb == 0 ? powersW[i] : powersW[i] * Units.fromDb(-lossDb), roadm.targetW(channel));
            }
        }
        return new Step(powersW, null, -1);
    }

    /** Notes a crossing's impairments and returns its loss. */
    private double cross(Roadm roadm, Roadm.Crossing crossing, int channel) {
        RoadmImpairment impairment =
                roadm.impairment(crossing, spectrum.channel(channel).frequencyHz());
        linear.addOsnr(channel, impairment.osnrDb());
        linear.addPolarisation(channel, impairment.pmdS(), impairment.pdlDb());
        return impairment.lossDb();
    }

    private static double[] attenuate(double[] powersW, double lossDb) {
        double factor = Units.fromDb(-lossDb);
        for (int i = 0; i < powersW.length; i++) {
            powersW[i] *= factor;
        }
        return powersW;
    }
}
