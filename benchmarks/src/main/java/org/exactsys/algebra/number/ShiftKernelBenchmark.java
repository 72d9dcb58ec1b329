package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels for shifts, which only their own package can reach, against Pascal's triangle. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@BenchmarkMode(Mode.AverageTime)
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class ShiftKernelBenchmark {
  private final Random random = new Random(1);
  private final BigInteger[] polynomial =
      Stream.generate(() -> new BigInteger(500, random)).limit(61).toArray(BigInteger[]::new);

  private final RoundedPolynomial inDoubles = RoundedPolynomial.of(polynomial);

  @Benchmark
  public Object rounded() {
    return inDoubles.shifted();
  }

  @Benchmark
  public Object kernel() {
    return TaylorShift.of(polynomial);
  }

  @Benchmark
  public Object plain() {
    BigInteger[] p = polynomial.clone();
    for (int first = p.length - 2; first >= 0; first--) {
      for (int i = first; i < p.length - 1; i++) {
        p[i] = p[i].add(p[i + 1]);
      }
    }
    return p;
  }
}
