/** {@code closed-form-gn}: the analytic formula that planners know from GNPy. */
@NullMarked
package gnmodel.impl.closedform;

import org.jspecify.annotations.NullMarked;
