package linework.base.source;

import java.io.IOException;

/** Bytes that cannot be read as text. The message can follow "cannot read FILE: ". */
public final class NotTextException extends IOException {
  private static final long serialVersionUID = 1;

  NotTextException(String cause) {
    super(cause);
  }
}
