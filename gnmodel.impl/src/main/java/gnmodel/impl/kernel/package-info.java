/** The four-wave-mixing kernel of a chain of fibres, and the quadrature that the models share. */
@NullMarked
package gnmodel.impl.kernel;

import org.jspecify.annotations.NullMarked;
