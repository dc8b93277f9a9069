/**
 * What a checked file means, as immutable data that is the same for every language. Front ends fill
 * it in, and editor features read nothing else.
 */
@NullMarked
package linework.compiler.model;

import org.jspecify.annotations.NullMarked;
