/**
 * Java's side of the launcher: the class archive that makes Linework start sooner, the training run
 * that fills it, and the watch on the launcher's process.
 */
@NullMarked
package linework.app.cli.startup;

import org.jspecify.annotations.NullMarked;
