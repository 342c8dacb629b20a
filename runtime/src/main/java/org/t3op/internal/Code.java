package org.t3op.internal;

import java.util.Locale;
import org.t3op.BadInputException;

/** What a message is about, for programs that must tell one from another. Codes never change. */
public enum Code {
  /** A note or a warning with no code of its own. */
  GENERAL,
  /** A refusal with no code of its own. */
  BAD_INPUT,
  /** An unknown command or option, or a value of the wrong type. */
  USAGE,
  /** A file is not there, or can't be read. */
  UNREADABLE_FILE,
  DAMAGED_FILE,
  FILE_EXISTS,
  /** A line of a user's file, or a row of data. */
  DATA,
  /** Rows or blocks of the data are left out. */
  LEFT_OUT,
  /** A column, an option or a cut has no effect. */
  IGNORED,
  /** An input function is rough, jumps, or lacks a symmetry. */
  MODEL,
  COUPLING,
  /** The coupling is too large for perturbation theory. */
  STRONG_COUPLING,
  /** An argument contradicts the scale or the coupling that an input knows. */
  CONTRADICTION,
  TABLE,
  /** A point lies below the table's rho_min. */
  SMALL_X,
  /** A result is less accurate than it seems. */
  ACCURACY,
  /** A job is larger than any that t3op can do. */
  OVER_LIMIT,
  OUT_OF_MEMORY,
  /** A disk is full, or refuses a file. */
  WRITE_FAILED,
  /** Reading or arithmetic has failed, through no fault of the input. */
  FAILURE,
  /** A fault in t3op itself. */
  FAULT;

  public BadInputException refusal(String causeAndRemedy) {
    return new BadInputException(causeAndRemedy).withCode(toString());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
