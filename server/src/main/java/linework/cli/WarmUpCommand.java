package linework.cli;

import java.io.IOException;
import java.util.List;

/** {@code linework warm-up}: makes the class archive now, for an installer or a benchmark. */
final class WarmUpCommand implements Command {
  static final String NAME = "warm-up";

  @Override
  public Usage usage() {
    return new Usage(
        NAME,
        "",
        "Fill the cache that makes Linework start sooner; first use does too.",
        List.of());
  }

  @Override
  public int run(Arguments arguments, Console console) throws Refusal {
    arguments.requireNoFile();
    ClassArchive archive = ClassArchive.ofProcess();
    if (archive == null) {
      throw new Refusal("there is no cache to fill; name a folder for it in LINEWORK_CACHE");
    }
    try {
      if (!archive.refresh()) {
        throw new Refusal("this Java cannot make a class archive; Linework works without one");
      }
    } catch (IOException e) {
      throw new Refusal("write the cache", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("the cache was not finished");
    }
    return Status.SUCCESS;
  }
}
