package linework.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** What changes when a file is written or replaced, and is far quicker to get than its content. */
public record FileStamp(Path path, FileTime modified, long size, @Nullable Object identity) {
  public static FileStamp of(Path path) throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    return new FileStamp(path, now.lastModifiedTime(), now.size(), now.fileKey());
  }
}
