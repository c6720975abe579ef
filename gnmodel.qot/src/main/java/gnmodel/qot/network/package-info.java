/** A network and its equipment, its automatic design, and the routes through it. */
@NullMarked
package gnmodel.qot.network;

import org.jspecify.annotations.NullMarked;
