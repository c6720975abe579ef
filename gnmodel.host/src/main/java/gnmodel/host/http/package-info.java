/** The two HTTP routes that OpenDaylight TransportPCE calls. */
@NullMarked
package gnmodel.host.http;

import org.jspecify.annotations.NullMarked;
