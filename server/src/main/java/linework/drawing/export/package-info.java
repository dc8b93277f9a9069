/**
 * A scene as a file. {@link Export} is the way in, for the command line and the editor alike, and
 * {@link Format} names the class that writes each kind of file.
 */
@NullMarked
package linework.drawing.export;

import org.jspecify.annotations.NullMarked;
