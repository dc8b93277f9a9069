/**
 * Says why a run shows nothing, from what happened in a replay.
 *
 * <p>Start at {@link BlankResult}. A {@link StrokeSurvey} tells whether any stroke can be seen, and
 * why not. With no stroke at all, {@link MissingOutput} looks at which code ran: {@link
 * SkippedCode} finds what kept a statement from running, and {@link EmptyGram} why a gram has no
 * lines.
 */
@NullMarked
package linework.features.blank;

import org.jspecify.annotations.NullMarked;
