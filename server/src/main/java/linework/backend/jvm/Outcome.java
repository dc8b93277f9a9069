package linework.backend.jvm;

import linework.backend.runtime.Ending;
import linework.backend.runtime.Pose;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended. By then its output is flushed and its files are closed.
 *
 * @param failure present exactly when it {@link Ending#FAILED}
 * @param status the program's own exit status, which is 0 unless it chose one
 * @param pose where its firefly or turtle was left, if its language has one
 * @param stoppedAt the loop or call that it was in when it was cancelled, where that is known
 * @param shrunk whether an L-system was drawn less deep than the program asked
 * @param value what the call gave that ran in place of the program's start, if it gave anything
 */
public record Outcome(
    Ending ending,
    @Nullable Diagnostic failure,
    int status,
    @Nullable Pose pose,
    @Nullable Span stoppedAt,
    boolean shrunk,
    @Nullable Value value) {
  /** The same outcome, for a run that was cancelled because of this error. */
  public Outcome failing(Diagnostic error) {
    return new Outcome(Ending.FAILED, error, status, pose, stoppedAt, shrunk, null);
  }

  public Outcome giving(@Nullable Value result) {
    return new Outcome(ending, failure, status, pose, stoppedAt, shrunk, result);
  }
}
