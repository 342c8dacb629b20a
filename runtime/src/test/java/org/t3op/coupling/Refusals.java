package org.t3op.coupling;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.t3op.BadInputException;

final class Refusals {
  private Refusals() {}

  static void assertRefused(ThrowingCallable call, String... partsOfMessage) {
    assertThatThrownBy(call)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(partsOfMessage);
  }
}
