package interleave.internal.grading.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A class's submissions. Keep it open until every student's has been read. */
public final class Download implements Closeable {
  private final List<Student> students;

  private Download(List<Student> students) {
    this.students = students;
  }

  /** {@code out} is passed over if it lies in the folder. */
  public static Download open(Path zipOrFolder, Path out) throws IOException {
    return new Download(Roster.of(zipOrFolder, out).stream().map(Student::new).toList());
  }

  public Platform platform() {
    return Platform.PLAIN;
  }

  public List<Student> students() {
    return students;
  }

  /** What an instructor should look at, and that belongs to no student. */
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void close() throws IOException {}
}
