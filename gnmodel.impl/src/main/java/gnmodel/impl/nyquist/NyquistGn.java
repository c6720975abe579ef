package gnmodel.impl.nyquist;

import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.impl.support.Accumulation;
import gnmodel.impl.support.ConfigurableModel;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The single integral of Roudas, Kwapisz and Jiang, for a comb of equal channels with no gaps. */
@Component(
        service = NonlinearImpairmentProvider.class,
        configurationPid = "gnmodel.nyquist-gn",
        property = "service.ranking:Integer=40",
        immediate = true)
@NoiseModel(name = "nyquist-gn", description = "The paper's single integral, for uniform Nyquist combs")
@Designate(ocd = NyquistGn.Config.class)
public final class NyquistGn extends ConfigurableModel<NyquistGn.Config> {
    /** How the integral is evaluated. */
    public enum Method {
        CONTOUR,
        PANELS
    }

    /** The quadrature inside each panel. */
    public enum Rule {
        SIMPSON,
        GAUSS
    }

    /** The treatment of the logarithm at zero. */
    public enum Singularity {
        TAYLOR,
        SINE
    }

    /** The settings. */
    @ObjectClassDefinition(name = "gnmodel nyquist-gn")
    public @interface Config {
        @AttributeDefinition(description = Accumulation.HELP)
        Accumulation accumulation() default Accumulation.COHERENT;

        @AttributeDefinition(description = Accumulation.EPSILON_HELP)
        double epsilon() default Accumulation.DEFAULT_EPSILON;

        @AttributeDefinition(description = "contour, or the paper's own panels")
        Method method() default Method.CONTOUR;

        @AttributeDefinition(description = "For panels: simpson or gauss")
        Rule rule() default Rule.SIMPSON;

        @AttributeDefinition(description = "For panels: the part next to zero by taylor series or by sine integrals")
        Singularity singularity() default Singularity.SINE;

        @AttributeDefinition(description = "For panels: the paper's N_n, nodes per lobe of the phased-array term")
        int nodes() default 10;

        @AttributeDefinition(description = "For panels: stop once the tail bound is below this relative error; 0 never")
        double tolerance() default 0;
    }

    public NyquistGn() {
        super(Config.class, NyquistEvaluator::new);
    }
}
