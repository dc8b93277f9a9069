/**
 * The language server: the protocol, and no logic. {@link linework.lsp.Server} takes each message
 * in order on one thread, and hands anything slow to a worker along with the documents as they then
 * were.
 */
@NullMarked
package linework.lsp;

import org.jspecify.annotations.NullMarked;
