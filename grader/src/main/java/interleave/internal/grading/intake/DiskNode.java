package interleave.internal.grading.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A file or folder on disk. */
record DiskNode(Path path, BasicFileAttributes attributes) implements Node {

  /** Follows a link, which the instructor made. A student's links, further down, are not. */
  static DiskNode of(Path path) throws IOException {
    return Files.exists(path)
        ? new DiskNode(path, Files.readAttributes(path, BasicFileAttributes.class))
        : unfollowed(path);
  }

  private static DiskNode unfollowed(Path path) throws IOException {
    return new DiskNode(
        path, Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
  }

  @Override
  public String name() {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? "" : name.toString();
  }

  @Override
  public boolean isFolder() {
    return attributes.isDirectory();
  }

  @Override
  public List<Node> children() throws IOException {
    List<Node> children = new ArrayList<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.limit(Limits.LISTED + 1L).sorted().toList()) {
        children.add(unfollowed(file));
      }
    }
    return children;
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public long size() {
    return attributes.size();
  }

  @Override
  public Saved.Stamp stamp() {
    return new Saved.Stamp(attributes.lastModifiedTime().toInstant(), true, true);
  }

  @Override
  public Optional<Path> onDisk() {
    return Optional.of(path);
  }

  @Override
  public boolean isLink() {
    return !attributes.isDirectory() && !attributes.isRegularFile();
  }
}
