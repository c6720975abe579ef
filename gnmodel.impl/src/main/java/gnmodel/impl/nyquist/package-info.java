/** {@code nyquist-gn}: the single integral of the hybrid-span GN model, for a uniform Nyquist comb. */
@NullMarked
package gnmodel.impl.nyquist;

import org.jspecify.annotations.NullMarked;
