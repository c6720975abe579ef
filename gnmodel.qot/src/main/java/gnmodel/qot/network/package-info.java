/** The automatic design of a network, and the routes through it. */
@NullMarked
package gnmodel.qot.network;

import org.jspecify.annotations.NullMarked;
