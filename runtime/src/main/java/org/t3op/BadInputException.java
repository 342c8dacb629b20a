package org.t3op;

/**
 * Input that t3op refuses: an argument, a function or a file. The message names the cause and the
 * remedy, and is fit to show to a user as it is.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * A refusal.
   *
   * @param message the cause and the remedy
   */
  public BadInputException(String message) {
    super(message);
  }

  /**
   * A refusal that another failure led to.
   *
   * @param message the cause and the remedy
   * @param cause the underlying failure
   */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
