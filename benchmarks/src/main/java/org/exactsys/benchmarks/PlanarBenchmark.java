package org.exactsys.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.design.Inverse;
import org.exactsys.realization.design.Match;
import org.exactsys.realization.design.Placement2D;
import org.exactsys.realization.design.Target;
import org.exactsys.realization.roesser.Gramians2D;
import org.exactsys.realization.roesser.Roesser;
import org.exactsys.realization.roesser.TransferMatrix2D;
import org.exactsys.stability.TimeDomain;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Realization and Gramians at orders (10, 10), and each design at orders (6, 6). */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class PlanarBenchmark {
  private static final Field<BigRational> Q = BigRational.FIELD;

  private final Random random = new Random(1);

  /** One input and one output for the horizontal states, and two of each for the vertical ones. */
  private final Roesser<BigRational> plant =
      hidden(
          matrix(12, 12, (i, j) -> i >= 6 || j < 6),
          matrix(12, 3, (i, j) -> i >= 6 || j == 0),
          matrix(3, 12, (i, j) -> i > 0 || j < 6));

  private final Target<BigRational> poles = Target.parse("(z1 - 1/2)^6 (z2 + 1/3)^6");

  private Matrix<BigRational> matrix(int rows, int columns, BiPredicate<Integer, Integer> nonzero) {
    return Matrix.of(
        Q,
        rows,
        columns,
        (i, j) -> BigRational.of(nonzero.test(i, j) ? random.nextInt(19) - 9 : 0, 10));
  }

  private Matrix<BigRational> dense(int rows, int columns) {
    return matrix(rows, columns, (i, j) -> true);
  }

  private Roesser<BigRational> hidden(
      Matrix<BigRational> a, Matrix<BigRational> b, Matrix<BigRational> c) {
    return Roesser.of(
        a.add(b.multiply(dense(3, 3)).multiply(c)),
        b.multiply(dense(3, 3)),
        dense(3, 3).multiply(c),
        Matrix.zero(Q, 3, 3),
        6);
  }

  @Benchmark
  public Object realizationAndGramians() {
    String numerator =
        IntStream.range(0, 121)
            .mapToObj(k -> (random.nextInt(199) - 99) + "*z1^" + k / 11 + "*z2^" + k % 11)
            .collect(Collectors.joining(" + "));
    String denominator =
        IntStream.range(0, 20)
            .mapToObj(k -> "(z" + (1 + k % 2) + " - " + (random.nextInt(199) - 99) + "/100)")
            .collect(Collectors.joining());
    return Gramians2D.of(TransferMatrix2D.parse("(" + numerator + ")/(" + denominator + ")"));
  }

  @Benchmark
  public Object stateFeedback() {
    return Placement2D.stateFeedback(plant, poles).solution().orElseThrow();
  }

  @Benchmark
  public Object observer() {
    return Placement2D.withObserver(plant, poles, Target.parse("z1^5 z2^2"))
        .solution()
        .orElseThrow();
  }

  @Benchmark
  public Object compensator() {
    return Placement2D.compensator(plant, Target.parse("(z1 - 1/2)^11 (z2 + 1/3)^8"))
        .solution()
        .orElseThrow();
  }

  /** The model is the plant in a loop with a controller of order one in z2. */
  @Benchmark
  public Object match() {
    StateSpace<BigRational> controller =
        new StateSpace<>(dense(1, 1), dense(1, 3), dense(3, 1), dense(3, 3), TimeDomain.DISCRETE);
    return Match.of(plant, new Roesser<>(plant.matrices().feedback(controller), 6))
        .solution()
        .orElseThrow()
        .closedLoop()
        .stability();
  }

  @Benchmark
  public Object inverse() {
    Inverse<BigRational> inverse =
        Inverse.of(Roesser.of(dense(12, 12), dense(12, 1), dense(1, 12), Matrix.zero(Q, 1, 1), 6))
            .solution()
            .orElseThrow();
    return List.of(inverse.realization(), inverse.stability());
  }
}
