/**
 * The list of languages. It stands apart so that the shared front-end code depends on none of them.
 */
@NullMarked
package linework.compiler.languages;

import org.jspecify.annotations.NullMarked;
