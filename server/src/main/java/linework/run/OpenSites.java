package linework.run;

import java.util.Arrays;
import java.util.Objects;
import linework.backend.jvm.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Follows where each open call of a running program is. After a run-time error, it still shows the
 * moment of that error.
 */
public class OpenSites extends Probe {
  private @Nullable Site[] sites = new Site[16];
  private int depth;

  @Override
  public void at(int callDepth, Site site) {
    if (callDepth >= sites.length) {
      sites = Arrays.copyOf(sites, 2 * callDepth);
    }
    sites[callDepth] = site;
    depth = callDepth;
  }

  /** The depth of the innermost call in the user's code. */
  public final int depth() {
    return depth;
  }

  /** The latest site that the call at a depth has come to. */
  public final Site site(int callDepth) {
    return Objects.requireNonNull(sites[callDepth]);
  }
}
