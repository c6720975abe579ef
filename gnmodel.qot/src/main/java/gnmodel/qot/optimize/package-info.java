/** The best powers and the best upgrade. */
@NullMarked
package gnmodel.qot.optimize;

import org.jspecify.annotations.NullMarked;
