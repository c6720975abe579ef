/** A third party's model. The tests pack this package into bundles of its own. */
@NullMarked
package gnmodel.test.plugin;

import org.jspecify.annotations.NullMarked;
