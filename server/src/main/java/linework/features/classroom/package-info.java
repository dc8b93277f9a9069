/**
 * A class: what it hands in, its marks, and the pages about them.
 *
 * <p>An {@link Inventory} lists the files, the {@link Roster} gives each pupil a {@link HandIn},
 * and the {@link Assignment} tells which exercise a file answers. A {@link MarkedFile} is one of
 * them, graded. {@code linework compare} uses that much. For {@code linework grade}, start at
 * {@link ClassGrading}. The pages' templates are this package's resources.
 */
@NullMarked
package linework.features.classroom;

import org.jspecify.annotations.NullMarked;
