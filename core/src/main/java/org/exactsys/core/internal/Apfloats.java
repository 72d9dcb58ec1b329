package org.exactsys.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;

/**
 * The one bridge to Apfloat. Its settings are made for the calling thread alone and then undone,
 * and they keep every number in memory, where Apfloat would move long ones to files.
 */
public final class Apfloats {
  private static final int GUARD_DIGITS = 10;

  private Apfloats() {}

  /** Returns the arc tangent, wrong by less than one unit of the last of the given digits. */
  public static BigDecimal atan(BigDecimal value, int digits) {
    return inMemory(
            () ->
                new BigDecimal(
                    ApfloatMath.atan(new Apfloat(value, (long) digits + GUARD_DIGITS)).toString()))
        .round(new MathContext(digits));
  }

  /** Does work in real arithmetic of the given precision, whose numbers must not outlive it. */
  public static <T> T withPrecision(int digits, Function<Reals<?>, T> work) {
    return inMemory(() -> work.apply(new ApfloatReals(digits)));
  }

  private static <T> T inMemory(Supplier<T> work) {
    ApfloatContext before = ApfloatContext.getThreadContext();
    ApfloatContext context = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    context.setDefaultRadix(10);
    context.setMaxMemoryBlockSize(Integer.MAX_VALUE);
    context.setMemoryThreshold(Integer.MAX_VALUE);
    context.setNumberOfProcessors(1);
    ApfloatContext.setThreadContext(context);
    try {
      return work.get();
    } catch (ApfloatInterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the thread was interrupted");
    } finally {
      if (before == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(before);
      }
    }
  }
}
