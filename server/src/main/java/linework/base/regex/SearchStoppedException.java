package linework.base.regex;

/** A search was cancelled or, failing that, needed more memory than it was allowed. */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SearchStoppedException() {
    super(null, null, false, false);
  }
}
