/** The estimator: powers along a link or route, the model's noise, and the report. */
@NullMarked
package gnmodel.qot.estimate;

import org.jspecify.annotations.NullMarked;
