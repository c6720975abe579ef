/** What every model needs around its physics: settings, caching, threads and cancellation. */
@NullMarked
package gnmodel.impl.support;

import org.jspecify.annotations.NullMarked;
