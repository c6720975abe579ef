/** The exchanges of other programs with a GNPy server, one class each. */
@NullMarked
package gnmodel.web.dialect;

import org.jspecify.annotations.NullMarked;
