/** The editor: what it can do, its settings, and the requests that it is sent. */
@NullMarked
package linework.app.lsp.client;

import org.jspecify.annotations.NullMarked;
