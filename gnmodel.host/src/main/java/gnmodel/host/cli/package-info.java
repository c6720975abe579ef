/** The commands, independent of any framework: they parse arguments, call the services and print. */
@NullMarked
package gnmodel.host.cli;

import org.jspecify.annotations.NullMarked;
