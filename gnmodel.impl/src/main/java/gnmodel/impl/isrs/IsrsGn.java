package gnmodel.impl.isrs;

import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.impl.support.Accumulation;
import gnmodel.impl.support.ConfigurableModel;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The closed form of Semrau, Killey and Bayvel, J. Lightwave Technol. 2019, doi 10.1109/JLT.2019.2895237. */
@Component(
        service = NonlinearImpairmentProvider.class,
        configurationPid = "gnmodel.isrs-gn",
        property = "service.ranking:Integer=20",
        immediate = true)
@NoiseModel(name = "isrs-gn", description = "Closed form with Raman tilt, for one long fibre a span")
@Designate(ocd = IsrsGn.Config.class)
public final class IsrsGn extends ConfigurableModel<IsrsGn.Config> {
    /** The settings. */
    @ObjectClassDefinition(name = "gnmodel isrs-gn")
    public @interface Config {
        @AttributeDefinition(description = Accumulation.HELP)
        Accumulation accumulation() default Accumulation.COHERENT;

        @AttributeDefinition(description = Accumulation.EPSILON_HELP)
        double epsilon() default Accumulation.DEFAULT_EPSILON;
    }

    public IsrsGn() {
        super(Config.class, IsrsEvaluator::new);
    }
}
