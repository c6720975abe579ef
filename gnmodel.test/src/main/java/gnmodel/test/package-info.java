/** Tests that run inside an OSGi framework. */
@NullMarked
package gnmodel.test;

import org.jspecify.annotations.NullMarked;
