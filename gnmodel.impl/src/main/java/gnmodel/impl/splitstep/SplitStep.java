package gnmodel.impl.splitstep;

import gnmodel.api.Capability;
import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.impl.support.ConfigurableModel;
import gnmodel.impl.support.Work;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Propagates random symbols without amplifier noise, and measures what a linear receiver cannot remove. */
@Component(
        service = NonlinearImpairmentProvider.class,
        configurationPid = "gnmodel.split-step",
        property = "service.ranking:Integer=-100",
        immediate = true)
@NoiseModel(
        name = "split-step",
        description = "Manakov simulation: ground truth, in seconds to minutes",
        automatic = false,
        capabilities = {Capability.MODULATION, Capability.ROLL_OFF, Capability.PUMPS})
@Designate(ocd = SplitStep.Config.class)
public final class SplitStep extends ConfigurableModel<SplitStep.Config> {
    /** The settings. */
    @ObjectClassDefinition(name = "gnmodel split-step")
    public @interface Config {
        @AttributeDefinition(description = "Chooses the random symbols")
        int seed() default 1;

        @AttributeDefinition(description = "Independent runs; two or more give a standard error")
        int runs() default 4;

        @AttributeDefinition(
                description = "Symbols per run of the narrowest channel; 0 for 8192, or more if the walk-off needs it")
        int symbols() default 0;

        @AttributeDefinition(description = "The step, as a fraction of the longest safe one")
        double step() default 1;

        @AttributeDefinition(description = "The memory that a simulation may use, in MB")
        int memory() default 1024;

        @AttributeDefinition(description = Work.THREADS_HELP)
        int threads() default 0;
    }

    public SplitStep() {
        super(Config.class, MonteCarlo::new);
    }
}
