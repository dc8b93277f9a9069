/**
 * What JSON-RPC needs beyond LSP4J: an answer to each malformed or untimely message, and work that
 * stops when its request is cancelled.
 */
@NullMarked
package linework.app.lsp.rpc;

import org.jspecify.annotations.NullMarked;
