/** Ties the commands to an OSGi framework: the main job, the Gogo commands, plugins and the server. */
@NullMarked
package gnmodel.host.runtime;

import org.jspecify.annotations.NullMarked;
