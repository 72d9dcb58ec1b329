package org.exactsys.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.internal.ChineseRemainders;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.core.internal.Modulus;
import org.exactsys.core.internal.Primes;

/**
 * Resultants over Q(t), from their values at points modulo primes. The sums of the rows of
 * Sylvester's matrix bound every coefficient, so the number of primes is known beforehand.
 */
final class ModularResultant {
  /** Below this sum of degrees the generic sequence is as quick. */
  private static final int LEAST_ORDER = 5;

  private ModularResultant() {}

  /** Returns the resultant, if this kernel applies. */
  static <E> Optional<E> of(Polynomial<E> a, Polynomial<E> b) {
    if (!(a.field() instanceof RationalFunctionField<?> functions)
        || Math.min(a.degree(), b.degree()) < 1
        || a.degree() + b.degree() < LEAST_ORDER) {
      return Optional.empty();
    }
    Field<RationalFunction<BigRational>> field =
        RationalFunction.field(BigRational.FIELD, functions.variable());
    return a.over(field)
        .flatMap(first -> b.over(field).map(second -> ofFunctions(first, second)))
        .flatMap(value -> Polynomial.constant(field, value).over(a.field()))
        .map(constant -> constant.coefficient(0));
  }

  private static RationalFunction<BigRational> ofFunctions(
      Polynomial<RationalFunction<BigRational>> a, Polynomial<RationalFunction<BigRational>> b) {
    Field<RationalFunction<BigRational>> field = a.field();
    // The first pass clears the denominators in t, and the second those of the numbers.
    Polynomial<RationalFunction<BigRational>> first = a.primitive().primitive();
    Polynomial<RationalFunction<BigRational>> second = b.primitive().primitive();
    return RationalFunction.of(ofIntegers(numerators(first), numerators(second)))
        .multiply(field.pow(a.leadingCoefficient().divide(first.leadingCoefficient()), b.degree()))
        .multiply(
            field.pow(b.leadingCoefficient().divide(second.leadingCoefficient()), a.degree()));
  }

  private static List<Polynomial<BigRational>> numerators(
      Polynomial<RationalFunction<BigRational>> p) {
    return p.ascendingCoefficients().stream().map(RationalFunction::numerator).toList();
  }

  private static Polynomial<BigRational> ofIntegers(
      List<Polynomial<BigRational>> a, List<Polynomial<BigRational>> b) {
    int points = Math.toIntExact(1 + (b.size() - 1L) * degree(a) + (a.size() - 1L) * degree(b));
    long bits = 2 + (b.size() - 1L) * normBits(a) + (a.size() - 1L) * normBits(b);
    ChineseRemainders coefficients = new ChineseRemainders(points);
    for (Modulus prime = Primes.first();
        coefficients.product().bitLength() <= bits;
        prime = Primes.next(prime)) {
      int[][] first = residues(a, prime);
      int[][] second = residues(b, prime);
      if (keepsDegree(first) && keepsDegree(second)) {
        coefficients.include(prime, modulo(prime, first, second, points));
      }
    }
    return Polynomial.ofAscending(
        BigRational.FIELD, coefficients.values().stream().map(BigRational::of).toList());
  }

  private static int degree(List<Polynomial<BigRational>> p) {
    return p.stream().mapToInt(Polynomial::degree).max().orElseThrow();
  }

  private static int normBits(List<Polynomial<BigRational>> p) {
    return p.stream()
        .flatMap(c -> c.ascendingCoefficients().stream())
        .map(c -> c.numerator().abs())
        .reduce(BigInteger.ZERO, BigInteger::add)
        .bitLength();
  }

  private static int[][] residues(List<Polynomial<BigRational>> p, Modulus prime) {
    return p.stream()
        .map(c -> c.coefficients().stream().mapToInt(x -> prime.reduce(x.numerator())).toArray())
        .toArray(int[][]::new);
  }

  private static boolean keepsDegree(int[][] p) {
    return Arrays.stream(p[p.length - 1]).anyMatch(c -> c != 0);
  }

  /** Interpolates in Newton's way, passing over the points where a degree falls. */
  private static int[] modulo(Modulus prime, int[][] a, int[][] b, int points) {
    int[] result = new int[points];
    int[] vanishing = new int[points + 1];
    vanishing[0] = 1;
    int known = 0;
    for (int t = 0; known < points; t++) {
      Interrupts.check();
      int[] first = at(prime, a, t);
      int[] second = at(prime, b, t);
      if (first[a.length - 1] != 0 && second[b.length - 1] != 0) {
        int excess = prime.subtract(value(prime, result, known, t), euclid(prime, first, second));
        known++;
        int factor = prime.multiply(excess, prime.reciprocal(value(prime, vanishing, known, t)));
        prime.subtractMultiple(result, 0, vanishing, known, factor);
        int[] shifted = new int[points + 1];
        System.arraycopy(vanishing, 0, shifted, 1, known);
        prime.subtractMultiple(shifted, 0, vanishing, known, t);
        vanishing = shifted;
      }
    }
    return result;
  }

  private static int[] at(Modulus prime, int[][] p, int t) {
    int[] values = new int[p.length];
    for (int i = 0; i < p.length; i++) {
      for (int coefficient : p[i]) {
        values[i] = prime.add(prime.multiply(values[i], t), coefficient);
      }
    }
    return values;
  }

  private static int value(Modulus prime, int[] ascending, int length, int t) {
    int value = 0;
    for (int i = length - 1; i >= 0; i--) {
      value = prime.add(prime.multiply(value, t), ascending[i]);
    }
    return value;
  }

  /**
   * Uses Res(a, b) = (-1)^(mn) lead(b)^(m - deg r) Res(b, r) for r = a mod b. Uses up its input.
   */
  private static int euclid(Modulus prime, int[] first, int[] second) {
    int[] a = first;
    int[] b = second;
    int m = a.length - 1;
    int n = b.length - 1;
    int result = 1;
    while (n > 0) {
      int inverse = prime.reciprocal(b[n]);
      int top = m;
      for (; top >= n; top--) {
        prime.subtractMultiple(a, top - n, b, n, prime.multiply(a[top], inverse));
      }
      while (top >= 0 && a[top] == 0) {
        top--;
      }
      if (top < 0) {
        return 0;
      }
      result =
          prime.multiply(
              m % 2 == 1 && n % 2 == 1 ? prime.subtract(0, result) : result,
              prime.pow(b[n], m - top));
      int[] remainder = a;
      a = b;
      b = remainder;
      m = n;
      n = top;
    }
    return prime.multiply(result, prime.pow(b[0], m));
  }
}
