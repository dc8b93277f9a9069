package linework.features.preview;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.base.source.Phrases;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a command that writes an exercise's files. Such a command replaces nothing until it
 * is sent again with {@code replace}.
 *
 * @param name the name of the file that was saved, or of the first that is in the way
 * @param question what to ask the user before sending {@code replace}, if nothing was saved
 */
record SaveReply(String name, boolean saved, @Nullable String question) {
  static SaveReply saved(Path file) {
    return new SaveReply(String.valueOf(file.getFileName()), true, null);
  }

  static SaveReply asking(List<Path> inTheWay, String replacement) {
    List<String> names = inTheWay.stream().map(path -> String.valueOf(path.getFileName())).toList();
    return new SaveReply(
        names.get(0), false, "Replace " + Phrases.all(names) + " with " + replacement + "?");
  }

  /** The same question, with a sentence after it. */
  SaveReply adding(String sentence) {
    return new SaveReply(name, saved, question + " " + sentence);
  }

  /** A link that came with the folder could lead to any file of the user's. */
  static void requireWritable(Path path, PreviewLimits limits) throws IOException {
    if (!limits.mayRead(path)) {
      throw new IOException("targets work only inside a workspace folder that is open and trusted");
    }
    if (Files.exists(path, NOFOLLOW_LINKS) && !Files.isRegularFile(path)) {
      throw new IOException(path.getFileName() + " is not an ordinary file");
    }
  }
}
