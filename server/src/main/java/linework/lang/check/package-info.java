/**
 * What the five checkers share. A language describes its types, operators and built-ins in a {@link
 * linework.lang.check.Dialect}, and extends {@link linework.lang.check.Statements} and {@link
 * linework.lang.check.Expressions} with the forms that only it has. One walk of the tree checks a
 * program, records its Model and lowers it to the IR.
 */
@NullMarked
package linework.lang.check;

import org.jspecify.annotations.NullMarked;
