/**
 * Each feature and command, as a translation between the types of LSP4J and those of {@code ide} or
 * {@code preview}.
 */
@NullMarked
package linework.app.lsp.features;

import org.jspecify.annotations.NullMarked;
