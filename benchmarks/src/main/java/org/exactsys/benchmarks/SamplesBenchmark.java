package org.exactsys.benchmarks;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.response.Signal;
import org.exactsys.stability.TimeDomain;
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

/** A thousand exact samples of a step response at order 20. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class SamplesBenchmark {
  /** The decimal places of each coefficient. The last sample has a thousand times as many. */
  @Param({"4", "17"})
  public int places;

  @Benchmark
  public Object stepResponse() {
    Random random = new Random(1);
    BigInteger unit = BigInteger.TEN.pow(places);
    Polynomial<BigRational> lower =
        Polynomial.of(
            BigRational.FIELD,
            Stream.generate(
                    () -> BigRational.of(new BigInteger(unit.bitLength() - 4, random), unit))
                .limit(20)
                .toList());
    return Signal.step(
            TransferFunction.of(lower, lower.add(Polynomial.of(1).shift(20)), TimeDomain.DISCRETE))
        .samples(1000);
  }
}
