/** JMH benchmarks, and the report that turns one run of them into ratios. */
@NullMarked
package gnmodel.bench;

import org.jspecify.annotations.NullMarked;
