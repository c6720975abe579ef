/** Further named variants of the built-in models, from factory configurations. */
@NullMarked
package gnmodel.impl.variant;

import org.jspecify.annotations.NullMarked;
