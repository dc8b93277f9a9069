package linework.app.rpc;

import java.util.concurrent.CancellationException;

/** A long text was edited before it was analysed, and so it never will be. */
public final class OutdatedException extends CancellationException {
  private static final long serialVersionUID = 1;
}
