package linework.app.lsp.documents;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import linework.base.files.FileStamp;
import linework.base.files.FolderSearch;
import linework.base.source.Source;
import linework.base.source.TextFile;
import linework.compiler.Language;
import linework.compiler.languages.Languages;

/**
 * A summary of each program in the workspace's folders. A file is read again only once it has
 * changed.
 */
public final class DiskIndex<T> {
  private static final int MAX_ENTRIES = 100_000;
  private static final int MAX_FILE_BYTES = 1 << 20;

  private static final FolderSearch PROGRAMS =
      new FolderSearch(name -> Languages.ofFile(name).isPresent(), MAX_ENTRIES, (file, e) -> {});

  private record Summary<S>(FileStamp stamp, S value) {}

  private final Charset encoding;
  private final Function<Document, T> summarize;
  private final Map<Path, Summary<T>> known = new ConcurrentHashMap<>();

  public DiskIndex(Charset encoding, Function<Document, T> summarize) {
    this.encoding = encoding;
    this.summarize = summarize;
  }

  /** The summaries of all programs in the folders, but for the excepted and the unreadable ones. */
  public List<T> scan(List<Path> folders, Set<Path> except) {
    Set<Path> files = new TreeSet<>();
    for (Path folder : folders) {
      try {
        files.addAll(PROGRAMS.in(folder));
      } catch (IOException expected) {
        // A folder that is gone holds no programs.
      }
    }
    files.removeAll(except);
    known.keySet().retainAll(files);
    return files.stream().flatMap(file -> summary(file).stream()).toList();
  }

  private Optional<T> summary(Path file) {
    try {
      FileStamp stamp = FileStamp.of(file);
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || stamp.size() > MAX_FILE_BYTES) {
        return Optional.empty();
      }

      Summary<T> summary = known.get(file);
      if (summary == null || !summary.stamp.equals(stamp)) {
        Language language = Languages.ofFile(file.toString()).orElseThrow();
        Source source = new Source(TextFile.readProgram(file, encoding).text());
        summary =
            new Summary<>(
                stamp, summarize.apply(new Document(file.toUri().toString(), 0, language, source)));
        known.put(file, summary);
      }
      return Optional.of(summary.value);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
