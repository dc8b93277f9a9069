/** A command's streams, and what it shows on them: diagnostics, notes and progress. */
@NullMarked
package linework.app.cli.terminal;

import org.jspecify.annotations.NullMarked;
