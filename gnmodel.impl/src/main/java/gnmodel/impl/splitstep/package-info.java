/** {@code split-step}: a Monte Carlo solution of the Manakov equation, as ground truth for the other models. */
@NullMarked
package gnmodel.impl.splitstep;

import org.jspecify.annotations.NullMarked;
