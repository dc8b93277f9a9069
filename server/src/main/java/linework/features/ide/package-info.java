/**
 * Editor features, one to a file, each a function from a {@link linework.compiler.model.Model} to
 * plain data. They know neither the protocol nor which language they serve, and all work in broken
 * code.
 */
@NullMarked
package linework.features.ide;

import org.jspecify.annotations.NullMarked;
