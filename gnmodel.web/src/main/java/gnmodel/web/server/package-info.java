/** The service that offers the routes to an HTTP whiteboard. */
@NullMarked
package gnmodel.web.server;

import org.jspecify.annotations.NullMarked;
