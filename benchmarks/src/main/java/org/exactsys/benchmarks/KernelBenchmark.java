package org.exactsys.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Apfloats;
import org.exactsys.core.internal.BinaryReals;
import org.exactsys.core.internal.Gcd;
import org.exactsys.core.internal.Reals;
import org.exactsys.stability.Stability;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each specialised kernel against the generic algorithm that defines it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class KernelBenchmark {
  @Param({"true", "false"})
  public boolean kernel;

  private final Random random = new Random(1);
  private final BigInteger first = new BigInteger(16_000, random);
  private final BigInteger second = new BigInteger(16_000, random);
  private final BigInteger powerOfTen = BigInteger.TEN.pow(4800);
  private final List<BigRational> numbers = random.longs(1600).mapToObj(BigRational::of).toList();

  private Field<BigRational> field() {
    return kernel ? BigRational.FIELD : new PlainRationals();
  }

  private Polynomial<BigRational> polynomial(int from, int degree) {
    return Polynomial.of(field(), numbers.subList(from, from + degree + 1));
  }

  @Benchmark
  public Object integerGcd() {
    return kernel ? Gcd.of(first, second) : first.gcd(second);
  }

  @Benchmark
  public Object polynomialGcd() {
    Polynomial<BigRational> common = polynomial(0, 10);
    return polynomial(100, 50).multiply(common).gcd(polynomial(200, 50).multiply(common));
  }

  @Benchmark
  public Object rootCount() {
    return Stability.discrete(polynomial(0, 60));
  }

  @Benchmark
  public Object characteristicPolynomial() {
    return Matrix.of(field(), 40, 40, (i, j) -> numbers.get(40 * i + j)).characteristicPolynomial();
  }

  @Benchmark
  public Object resultantInTwoVariables() {
    Field<RationalFunction<BigRational>> functions = RationalFunction.field(field(), "t");
    IntFunction<Polynomial<RationalFunction<BigRational>>> from =
        start ->
            Polynomial.of(
                functions,
                IntStream.range(0, 16)
                    .mapToObj(i -> RationalFunction.of(polynomial(start + 3 * i, 2)))
                    .toList());
    return from.apply(0).resultant(from.apply(100));
  }

  @Benchmark
  public Object solve() {
    return Matrix.of(field(), 39, 39, (i, j) -> numbers.get(40 * i + j))
        .solve(Matrix.of(field(), 39, 1, (i, j) -> numbers.get(40 * i + 39)));
  }

  @Benchmark
  public Object decimalGcd() {
    return kernel ? Gcd.of(first, powerOfTen) : first.gcd(powerOfTen);
  }

  @Benchmark
  public Object roundedArithmetic() {
    return kernel
        ? sumOfSquares(new BinaryReals(50))
        : Apfloats.withPrecision(50, KernelBenchmark::sumOfSquares);
  }

  private static <R> BigRational sumOfSquares(Reals<R> reals) {
    R root = reals.sqrt(reals.fromInteger(2));
    return reals.toRational(
        Stream.generate(() -> reals.multiply(root, root))
            .limit(10_000)
            .reduce(reals.zero(), reals::add));
  }
}
