/**
 * From text to a model, diagnostics and IR. Start at {@link Language}, which shows the whole
 * pipeline. The front ends share {@code syntax} and {@code check}, and each has a package in {@code
 * languages}.
 */
@NullMarked
package linework.compiler;

import org.jspecify.annotations.NullMarked;
