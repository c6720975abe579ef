/** Reads text, JSON and CSV as people save them, and says where a fault lies. */
@NullMarked
package gnmodel.qot.input;

import org.jspecify.annotations.NullMarked;
