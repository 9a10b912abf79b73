package interleave.cli;

/** Bad input or a missing tool. The command prints the message alone and exits with status 2. */
final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1;

  UserError(String message) {
    super(message);
  }
}
