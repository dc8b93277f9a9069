package linework.features.cause;

import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Span;

/**
 * A small edit that might mend a program.
 *
 * @param place the code that would be wrong
 * @param context what the hint speaks of besides, such as the sum around a number, or the loop that
 *     a statement should leave
 * @param cost the higher, the less likely it is that this was the mistake
 */
record Change(Mistake mistake, Span place, Span context, List<Edit> edits, double cost) {
  Change dearerBy(double more) {
    return new Change(mistake, place, context, edits, cost + more);
  }
}
