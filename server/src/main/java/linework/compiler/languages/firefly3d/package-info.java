/**
 * Firefly3D: a firefly that flies through space, steered from a language like C. Nothing in it
 * converts by itself, not even a literal.
 */
@NullMarked
package linework.compiler.languages.firefly3d;

import org.jspecify.annotations.NullMarked;
