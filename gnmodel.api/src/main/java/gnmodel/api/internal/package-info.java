/** Helpers of the API's values. Not exported. */
@NullMarked
package gnmodel.api.internal;

import org.jspecify.annotations.NullMarked;
