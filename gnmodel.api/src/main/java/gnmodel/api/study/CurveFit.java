package gnmodel.api.study;

import gnmodel.api.qot.ChannelQuality;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The coefficients of SNR = P/(ã + β̃P + γ̃P³) that fit a curve best, in the sense of relative error. */
@ProviderType
public interface CurveFit {
    /** ã. */
    Fitted aseW();

    /** β̃. */
    Fitted multipath();

    /** γ̃. */
    Fitted nonlinearPerW2();

    /** The root-mean-square misfit. */
    double residualDb();

    /** The fitted curve; empty where negative coefficients leave no noise. */
    OptionalDouble snrDb(double powerDbm);

    /** (ã/2γ̃)^(1/3); empty unless both are positive. */
    OptionalDouble bestPowerDbm();

    /**
     * The ε for which N^ε times a channel's incoherent noise is the fitted γ̃.
     *
     * @param incoherent the measured channel, estimated with the setting {@code accumulation=incoherent}
     * @param spans N
     */
    Fitted epsilon(ChannelQuality incoherent, int spans);
}
