package interleave.cli.source;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Shows the compiler the neighbours as its source path. */
final class SourcePath extends ForwardingJavaFileManager<JavaFileManager> {
  private final Neighbours neighbours;

  SourcePath(JavaFileManager files, Neighbours neighbours) {
    super(files);
    this.neighbours = neighbours;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String home, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? List.<JavaFileObject>copyOf(neighbours.in(home).values())
        : super.list(location, home, kinds, recurse);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof Unit || super.contains(location, file);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Unit unit ? unit.binaryName() : super.inferBinaryName(location, file);
  }
}
