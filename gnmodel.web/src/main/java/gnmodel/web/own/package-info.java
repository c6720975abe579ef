/** gnmodel's own routes, which {@code openapi.json} describes, and the page that calls them. */
@NullMarked
package gnmodel.web.own;

import org.jspecify.annotations.NullMarked;
