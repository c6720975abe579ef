package gnmodel.api.qot;

import gnmodel.api.Channel;
import gnmodel.api.ChannelNoise;
import gnmodel.api.SpanPowers;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** One channel at its receiver. Noise is measured within the symbol rate, and a ratio to no noise is infinite. */
@ProviderType
public interface ChannelQuality {
    /** Its index in the spectrum. */
    int index();

    Channel channel();

    double signalW();

    /** Signal and the noise that travelled with it, which leaves out transmitter and add/drop noise. */
    double totalPowerW();

    /** Amplifier noise, with the pumps' spontaneous noise and that of the transmitter and of adding and dropping. */
    double aseW();

    double nonlinearW();

    /** Multipath interference that the receiver does not compensate. */
    double multipathW();

    /** The model's own answer, with its sources, span shares and error estimates. */
    ChannelNoise nonlinearDetail();

    /** Signal over {@link #aseW}. */
    double osnrDb();

    /** Signal over {@link #nonlinearW}. */
    double nonlinearSnrDb();

    /** Signal over all noise, the transceiver's own included: the generalised, or effective, SNR. */
    double gsnrDb();

    /** What to add to a ratio above to refer it to 12.5 GHz ("0.1 nm"). */
    double toReferenceBandwidthDb();

    /** That of the channel's measured curve, or else the ideal one of its constellation. It is empty for Gaussian symbols, and below the curve. */
    OptionalDouble bitErrorRatio();

    /** 20·log₁₀(√2·erfc⁻¹(2·BER)); empty where that is. */
    OptionalDouble qDb();

    /** Shannon's limit for both polarisations, 2·R·log₂(1 + GSNR). */
    double capacityBps();

    /** The mutual information of its constellation in Gaussian noise, times 2·R: the most that any code can carry. */
    double achievableRateBps();

    /** {@link SpanPowers#onOffGainsDb}, averaged over the pumped spans that it passes; empty if there are none. */
    OptionalDouble onOffGainDb();

    /** Likewise {@link SpanPowers#effectiveNoiseFiguresDb}. */
    OptionalDouble effectiveNoiseFigureDb();

    /** Accumulated chromatic dispersion; multiply by 1000 for ps/nm. */
    double dispersionSPerM();

    /** Mean differential group delay. */
    double pmdS();

    /** Polarisation-dependent loss. */
    double pdlDb();

    double latencyS();
}
