/**
 * A scene as a file. Start at {@link Export}, which serves the command line and the editor alike.
 * An {@link ExportJob} says what each {@link Format}'s writer is to draw, and at what scale.
 */
@NullMarked
package linework.drawing.export;

import org.jspecify.annotations.NullMarked;
