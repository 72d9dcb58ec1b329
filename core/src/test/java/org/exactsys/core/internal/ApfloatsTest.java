package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.apfloat.ApfloatContext;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The host program may use Apfloat too, with settings of its own. */
class ApfloatsTest {
  private static void assertLogOfTwo() {
    assertThat(Apfloats.log(BigDecimal.valueOf(2), BigDecimal.ZERO, 30).get(0))
        .isCloseTo(
            new BigDecimal("0.693147180559945309417232121458"),
            Offset.offset(new BigDecimal("1e-28")));
  }

  @Test
  void aThreadWithoutSettingsIsLeftWithout() {
    assertLogOfTwo();
    assertThat(ApfloatContext.getThreadContext()).isNull();
  }

  @Test
  void theSettingsOfAThreadAreNeitherUsedNorLost() {
    assertLogOfTwo();
    ApfloatContext own = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    own.setDefaultRadix(16);
    ApfloatContext.setThreadContext(own);
    try {
      assertLogOfTwo();
      assertThat(ApfloatContext.getThreadContext()).isSameAs(own);
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }

  @Test
  void theGlobalRadixIsNotUsed() {
    assertLogOfTwo();
    ApfloatContext.getGlobalContext().setDefaultRadix(16);
    try {
      assertLogOfTwo();
    } finally {
      ApfloatContext.getGlobalContext().setDefaultRadix(10);
    }
  }
}
