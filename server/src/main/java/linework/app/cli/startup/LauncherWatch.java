package linework.app.cli.startup;

/** Ends this process when its launcher is killed outright, and so cannot pass a signal on. */
public final class LauncherWatch {
  private static final long POLL_MILLISECONDS = 250;

  /** As a shell reports a process that was hung up on. */
  private static final int HUNG_UP = 129;

  private LauncherWatch() {}

  /** Does nothing unless the launcher gave its process id. */
  public static void start() {
    Long launcher = Long.getLong("linework.launcher");
    if (launcher != null) {
      watch(launcher);
    }
  }

  static void watch(long launcher) {
    Thread watch = new Thread(() -> exitAfter(launcher), "linework-launcher-watch");
    watch.setDaemon(true);
    watch.start();
  }

  /** {@code onExit} would not do: a killed process counts as alive until its parent collects it. */
  private static void exitAfter(long launcher) {
    try {
      do {
        Thread.sleep(POLL_MILLISECONDS);
      } while (descendsFrom(ProcessHandle.current(), launcher));
      System.exit(HUNG_UP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A version manager's script may stand between the launcher and Java. */
  private static boolean descendsFrom(ProcessHandle process, long ancestor) {
    return process
        .parent()
        .filter(parent -> parent.pid() == ancestor || descendsFrom(parent, ancestor))
        .isPresent();
  }
}
