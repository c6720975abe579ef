/** {@code hybrid-egn}: the modulation-format terms on top of the GN integral. */
@NullMarked
package gnmodel.impl.egn;

import org.jspecify.annotations.NullMarked;
