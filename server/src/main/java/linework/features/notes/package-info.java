/**
 * Notes about a program that checks clean but probably does not do what was meant. A right program
 * may get one too, so a note is never a diagnostic.
 *
 * <p>Start at {@link Questions}, which lists the kinds. Each kind is a {@link Question}, which is
 * asked about the {@link Evidence}: the analysis of a text, and what a run of it did.
 */
@NullMarked
package linework.features.notes;

import org.jspecify.annotations.NullMarked;
