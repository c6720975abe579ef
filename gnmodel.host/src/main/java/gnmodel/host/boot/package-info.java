/** The runnable jar's entry point, which runs before any framework exists. */
@NullMarked
package gnmodel.host.boot;

import org.jspecify.annotations.NullMarked;
