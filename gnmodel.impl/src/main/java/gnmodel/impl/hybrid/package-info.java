/** {@code hybrid-gn}: the full GN integral, and the default model. */
@NullMarked
package gnmodel.impl.hybrid;

import org.jspecify.annotations.NullMarked;
