/**
 * A scene as a file: SVG, PNG, BMP, GIF, OBJ or trace. {@link linework.export.Export} is the way
 * in, for the command line and the editor alike.
 */
@NullMarked
package linework.export;

import org.jspecify.annotations.NullMarked;
