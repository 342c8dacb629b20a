package org.t3op.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentTest {
  @Test
  void onlyTheKeyThatWasUsedLongestAgoIsMadeAgain() {
    Recent<String, Integer> lengths = new Recent<>(2);
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "bb", "a", "ccc", "a", "bb")) {
      int length =
          lengths.get(
              key,
              () -> {
                made.add(key);
                return key.length();
              });

      assertThat(length).isEqualTo(key.length());
    }

    assertThat(made).containsExactly("a", "bb", "ccc", "bb");
  }
}
