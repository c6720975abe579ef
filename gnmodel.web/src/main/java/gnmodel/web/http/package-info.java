/** What holds for every route: authentication, limits, statuses and the log. */
@NullMarked
package gnmodel.web.http;

import org.jspecify.annotations.NullMarked;
