package gnmodel.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names a {@link NonlinearImpairmentProvider}. On a Declarative Services component it becomes the service properties
 * below; on a plain class path it is read from the class.
 */
@ComponentPropertyType
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NoiseModel {
    /** What Declarative Services puts before each element's name. */
    String PREFIX_ = "gnmodel.";

    /** The service property for {@link #name}. */
    String NAME = PREFIX_ + "name";

    /** The service property for {@link #description}. */
    String DESCRIPTION = PREFIX_ + "description";

    /** The service property for {@link #automatic}. */
    String AUTOMATIC = PREFIX_ + "automatic";

    /** The service property for {@link #capabilities}, which holds the constants' names. */
    String CAPABILITIES = PREFIX_ + "capabilities";

    /** What users ask for, such as {@code hybrid-gn}. */
    String name();

    /** One line for lists of models. */
    String description() default "";

    /** False for a model that runs only when asked for by name, whatever its ranking. */
    boolean automatic() default true;

    /** What it understands beyond what every model must. */
    Capability[] capabilities() default {};
}
