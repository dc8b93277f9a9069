package linework.features.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.Phrases;
import linework.base.threads.Cancellation;
import linework.features.classroom.HandedFile.Kind;
import org.apache.commons.io.IOUtils;

/**
 * Opens zips as folders. Their files get numbers for names, so no name in a zip reaches the disk.
 */
final class Unpacker {
  private static final long LARGEST_PROGRAM = 1 << 20;
  private static final int MOST_NESTED_ZIPS = 3;
  private static final int MOST_NESTED_FOLDERS = 32;
  private static final int LONGEST_NAME = 1_000;

  /** What the format prescribes for a name that is not marked as UTF-8. */
  private static final Charset DOS = Charset.forName("IBM437");

  /** How much may still be unpacked. */
  private static final class Quota {
    final String limit;
    long files;
    long bytes;

    Quota(long files, long bytes) {
      this.limit = Phrases.number(files) + " files or " + Phrases.size(bytes);
      this.files = files;
      this.bytes = bytes;
    }

    /** Takes all of the amount, or none. */
    boolean take(long moreFiles, long moreBytes) {
      boolean fits = moreFiles <= files && moreBytes <= bytes;
      files -= fits ? moreFiles : 0;
      bytes -= fits ? moreBytes : 0;
      return fits;
    }
  }

  /** An entry, with the names of its folders and its own. */
  private record Item(List<String> names, ZipEntry entry) {}

  /** A zip that is being read, inside {@code depth} others. */
  private record Open(ZipFile zip, int depth, Quota quota) {}

  private final ReportFolder report;
  private final Charset encoding;
  private final Quota whole = new Quota(200_000, 2L << 30);

  Unpacker(ReportFolder report, Charset encoding) {
    this.report = report;
    this.encoding = encoding;
  }

  /** The zip of a whole class. */
  HandedFile download(Path zip) throws IOException {
    return unpack(HandedFile.at("", zip), 0, whole);
  }

  /** A file in the folder of a class. A link might show a pupil what is not theirs. */
  HandedFile inspect(HandedFile file) {
    return Files.isSymbolicLink(file.path())
        ? file.withProblem("it is a link")
        : inspect(file, file.path().toFile().length(), 1, newQuota());
  }

  /** Each zip in the class has a quota of its own, so that one pupil cannot use up the class's. */
  private static Quota newQuota() {
    return new Quota(10_000, 256 << 20);
  }

  private HandedFile inspect(HandedFile file, long size, int depth, Quota quota) {
    if (!isZip(file.ownName())) {
      return size > LARGEST_PROGRAM
          ? file.withProblem("it is over " + Phrases.size(LARGEST_PROGRAM))
          : file;
    }
    try {
      if (depth > MOST_NESTED_ZIPS) {
        throw new IOException("it is a zip in a zip, more than " + MOST_NESTED_ZIPS + " deep");
      }
      return unpack(file, depth, quota);
    } catch (IOException e) {
      return file.asFolder(Kind.FOLDER, List.of()).withProblem(IoErrors.reason(e));
    }
  }

  private HandedFile unpack(HandedFile file, int depth, Quota quota) throws IOException {
    try (ZipFile zip = open(file.path())) {
      List<Item> items =
          zip.stream()
              .limit(whole.files + 1)
              .map(entry -> new Item(namesOf(entry), entry))
              .toList();
      List<Item> wanted =
          items.stream()
              .filter(item -> item.names.stream().noneMatch(Unpacker::isClutter))
              .toList();
      long bytes = wanted.stream().mapToLong(item -> unpackedSize(item.entry)).sum();
      if (items.size() < zip.size() || !quota.take(wanted.size(), bytes)) {
        throw new IOException("it holds more than " + quota.limit);
      }
      if (quota != whole && !whole.take(wanted.size(), bytes)) {
        throw Refusal.because(
            "with " + file.name() + ", the class's zips hold more than " + whole.limit);
      }
      return folder(file, items, 0, new Open(zip, depth, quota));
    }
  }

  /** macOS writes UTF-8 with no mark. Windows writes its own code page. */
  private ZipFile open(Path zip) throws IOException {
    ZipException refused = null;
    for (Charset names : List.of(UTF_8, encoding, DOS)) {
      try {
        return new ZipFile(zip.toFile(), names);
      } catch (ZipException e) {
        refused = e;
      }
    }
    throw new IOException("it is no zip, or it is damaged or has a password", refused);
  }

  private HandedFile folder(HandedFile folder, List<Item> items, int level, Open open) {
    Map<String, List<Item>> byName =
        items.stream()
            .filter(item -> item.names.size() > level)
            .collect(groupingBy(item -> item.names.get(level), TreeMap::new, toList()));
    Kind kind = byName.containsKey(Inventory.GIT) ? Kind.CLONE : Kind.FOLDER;
    byName.keySet().removeIf(Unpacker::isClutter);
    List<HandedFile> children = new ArrayList<>();
    byName.forEach(
        (name, below) -> {
          HandedFile child =
              HandedFile.at(HandedFile.below(folder.name(), name), folder.path()).withOwnName(name);
          List<Item> files =
              below.stream()
                  .filter(item -> item.names.size() == level + 1 && !isFolder(item.entry))
                  .toList();
          files.forEach(item -> children.add(file(child, item.entry, open)));
          if (files.size() < below.size()) {
            children.add(folder(child, below, level + 1, open));
          }
        });
    return folder.asFolder(kind, children);
  }

  private HandedFile file(HandedFile named, ZipEntry entry, Open open) {
    Cancellation.check();
    if (leadsOut(entry)) {
      return named.withProblem("its name leads out of the zip");
    }
    Path copy = report.scratchFile("");
    if (unpackedSize(entry) > 0) {
      try (CheckedInputStream in =
              new CheckedInputStream(open.zip.getInputStream(entry), new CRC32());
          OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
        // A zip may lie about a size.
        IOUtils.copyLarge(in, out, 0, unpackedSize(entry));
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException();
        }
      } catch (ZipException | EOFException damaged) {
        return named.withProblem("it is damaged");
      } catch (IOException e) {
        throw report.unwritable(e);
      }
    }
    HandedFile file =
        new HandedFile(
            named.name(), named.ownName(), copy, Kind.FILE, entry.getTime(), List.of(), null);
    Quota quota = open.quota == whole ? newQuota() : open.quota;
    return inspect(file, entry.getSize(), open.depth + 1, quota);
  }

  /** What is too large for a program is only listed. */
  private static long unpackedSize(ZipEntry entry) {
    long most = isZip(entry.getName()) ? 1L << 30 : LARGEST_PROGRAM;
    return entry.getSize() <= most ? Math.max(0, entry.getSize()) : 0;
  }

  /** Some tools on Windows write backslashes. A name that leads out stays in one piece. */
  private static List<String> namesOf(ZipEntry entry) {
    String name = Phrases.shortened(entry.getName(), LONGEST_NAME);
    return leadsOut(entry)
        ? List.of(name)
        : Stream.of(name.split("[/\\\\]", MOST_NESTED_FOLDERS))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .toList();
  }

  private static boolean leadsOut(ZipEntry entry) {
    return List.of(entry.getName().split("[/\\\\]")).contains("..");
  }

  private static boolean isClutter(String name) {
    return Inventory.isClutter(name) && !name.contains("..");
  }

  private static boolean isFolder(ZipEntry entry) {
    return (entry.isDirectory() || entry.getName().endsWith("\\")) && !leadsOut(entry);
  }

  private static boolean isZip(String name) {
    return name.regionMatches(true, name.length() - 4, ".zip", 0, 4);
  }
}
