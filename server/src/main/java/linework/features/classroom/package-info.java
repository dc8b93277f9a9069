/**
 * What a class hands in.
 *
 * <p>An {@link Inventory} lists the files, the {@link Roster} gives each pupil a {@link HandIn},
 * and the {@link Assignment} tells which exercise a file answers. A {@link MarkedFile} is one of
 * them, graded.
 */
@NullMarked
package linework.features.classroom;

import org.jspecify.annotations.NullMarked;
