/**
 * What the language server and the debug adapter share beyond LSP4J: the errors that a client is
 * told, and work that stops when its request is cancelled.
 */
@NullMarked
package linework.app.rpc;

import org.jspecify.annotations.NullMarked;
