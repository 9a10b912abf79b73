package interleave.internal.grading.intake;

/** Where a class's download came from, which its file names tell. */
public enum Platform {
  CANVAS("Canvas"),
  MOODLE("Moodle"),
  BLACKBOARD("Blackboard"),
  BRIGHTSPACE("Brightspace"),
  GITHUB_CLASSROOM("GitHub Classroom"),
  /** A folder or zip for each student, named after them. */
  PLAIN("a folder or zip per student");

  private final String title;

  Platform(String title) {
    this.title = title;
  }

  /** As it is written in a sentence. */
  public String title() {
    return title;
  }
}
