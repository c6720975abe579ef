/** The GN triple integral for any spectrum, island by island. docs/model.md describes the method. */
@NullMarked
package gnmodel.impl.integral;

import org.jspecify.annotations.NullMarked;
