/** Results as tables, JSON, CSV, rows for a workbook, SVG and PNG. Users' text stays text in each. */
@NullMarked
package gnmodel.host.output;

import org.jspecify.annotations.NullMarked;
