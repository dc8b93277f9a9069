/**
 * The one typed, structured form that all languages are lowered to, and that the engine and the C++
 * back end read. Every node keeps its span. Operands run left to right, integers wrap, and every
 * value is a value: changing a variable never changes what was read from it before.
 */
@NullMarked
package linework.compiler.ir;

import org.jspecify.annotations.NullMarked;
