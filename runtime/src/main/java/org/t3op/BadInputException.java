package org.t3op;

/**
 * Input that t3op refuses: an argument, a function or a file. The message names the cause and the
 * remedy, and is fit to show to a user as it is.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What kind of refusal this is. */
  private String code = "bad-input";

  /**
   * A refusal.
   *
   * @param message the cause and the remedy
   */
  public BadInputException(String message) {
    super(message);
  }

  /**
   * A refusal that another failure led to. If that is a refusal too, this has its code.
   *
   * @param message the cause and the remedy
   * @param cause the underlying failure
   */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    if (cause instanceof BadInputException refusal) {
      code = refusal.code;
    }
  }

  /**
   * Tells a program what kind of refusal this is. A message may be reworded, but a code stays.
   *
   * @return a word such as {@code damaged-file} or {@code small-x}, or else {@code bad-input}
   */
  public String code() {
    return code;
  }

  /**
   * Sets the code.
   *
   * @param code what kind of refusal this is
   * @return this exception
   */
  public BadInputException withCode(String code) {
    this.code = code;
    return this;
  }
}
