package org.drrim;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FullHeapTest {
  private static void failWith(Error error) {
    StudyException.guard(
        () -> {
          throw error;
        });
  }

  @Test
  void isExplainedWhereJavaWrapsItInAnotherError() {
    assertThatThrownBy(() -> failWith(new InternalError(new OutOfMemoryError("Java heap space"))))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("Java ran out of memory");
  }

  @Test
  void isNotBlamedForOtherErrors() {
    InternalError other = new InternalError("something else");

    assertThatThrownBy(() -> failWith(other)).isSameAs(other);
  }
}
