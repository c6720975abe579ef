/** Results as tables, JSON, CSV and SVG. Users' text stays text in each. */
@NullMarked
package gnmodel.host.output;

import org.jspecify.annotations.NullMarked;
