package linework.preview;

/** Makes the threads that may analyse a document. They never keep the process alive. */
final class Threads {
  /** Enough for the deepest syntax tree. Only the part that is used takes up memory. */
  private static final long STACK_BYTES = 256L << 20;

  private Threads() {}

  static Thread forWork(Runnable work) {
    Thread thread = new Thread(null, work, "linework-preview", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
