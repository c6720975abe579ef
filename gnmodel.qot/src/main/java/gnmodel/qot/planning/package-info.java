/** The planner service, which joins design, routing and requests. */
@NullMarked
package gnmodel.qot.planning;

import org.jspecify.annotations.NullMarked;
