/**
 * Firefly: line drawings from vector algebra. Its variables are all global, and take their types
 * from their first values.
 */
@NullMarked
package linework.compiler.languages.firefly;

import org.jspecify.annotations.NullMarked;
