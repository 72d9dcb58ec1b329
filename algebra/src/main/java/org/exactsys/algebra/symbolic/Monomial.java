package org.exactsys.algebra.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsys.algebra.internal.PolynomialFormat;
import org.jspecify.annotations.Nullable;

/** A product of powers of symbols, ordered by total degree and then by the first exponents. */
final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int degree;

  private Monomial(int[] exponents) {
    this.exponents = exponents;
    int sum = 0;
    for (int exponent : exponents) {
      sum = Math.addExact(sum, exponent);
    }
    this.degree = sum;
  }

  static Monomial of(int symbols, IntUnaryOperator exponent) {
    int[] exponents = new int[symbols];
    Arrays.setAll(exponents, exponent);
    return new Monomial(exponents);
  }

  int exponent(int symbol) {
    return exponents[symbol];
  }

  List<Integer> exponents() {
    return Arrays.stream(exponents).boxed().toList();
  }

  int degree() {
    return degree;
  }

  Monomial with(int symbol, int exponent) {
    return of(exponents.length, i -> i == symbol ? exponent : exponents[i]);
  }

  Monomial multiply(Monomial other) {
    int[] sum = exponents.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other.exponents[i];
    }
    return new Monomial(sum);
  }

  Optional<Monomial> divide(Monomial other) {
    return Optional.of(of(exponents.length, i -> exponents[i] - other.exponents[i]))
        .filter(quotient -> Arrays.stream(quotient.exponents).allMatch(exponent -> exponent >= 0));
  }

  String format(List<String> symbols) {
    return IntStream.range(0, exponents.length)
        .filter(i -> exponents[i] > 0)
        .mapToObj(i -> PolynomialFormat.power(symbols.get(i), exponents[i]))
        .collect(Collectors.joining("*"));
  }

  @Override
  public int compareTo(Monomial other) {
    return degree != other.degree
        ? Integer.compare(degree, other.degree)
        : Arrays.compare(exponents, other.exponents);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Monomial other && Arrays.equals(exponents, other.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }
}
