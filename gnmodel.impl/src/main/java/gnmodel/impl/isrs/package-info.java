/** {@code isrs-gn}: the closed-form GN model with inter-channel stimulated Raman scattering. */
@NullMarked
package gnmodel.impl.isrs;

import org.jspecify.annotations.NullMarked;
