package org.exactsys.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Primes;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  @Provide
  Arbitrary<Samples<?>> fields() {
    return Samples.everyField();
  }

  @Property(seed = "1")
  <E> void divisionRebuildsTheDividend(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<E> a = samples.polynomial(random, 6);
    Polynomial<E> b = samples.nonzeroPolynomial(random, 3);
    Polynomial.Division<E> division = a.divideAndRemainder(b);
    assertThat(division.quotient().multiply(b).add(division.remainder())).isEqualTo(a);
    assertThat(division.remainder().degree()).isLessThan(b.degree());
  }

  @Property(seed = "2")
  void longProductsAndPowersAgreeWithValues(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<BigRational> a = Samples.RATIONALS.polynomial(random, 120);
    Polynomial<BigRational> b = Samples.RATIONALS.polynomial(random, 120);
    Polynomial<BigRational> c = Samples.RATIONALS.polynomial(random, 4);
    BigRational x = BigRational.of(1009, 3);
    int exponent = random.nextInt(12);
    assertThat(a.multiply(b).evaluate(x)).isEqualTo(a.evaluate(x).multiply(b.evaluate(x)));
    assertThat(c.pow(exponent).evaluate(x)).isEqualTo(c.evaluate(x).pow(exponent));
  }

  @Property(seed = "3")
  <E> void gcdIsTheLastRemainder(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<E> common = samples.nonzeroPolynomial(random, 2);
    Polynomial<E> a = samples.polynomial(random, 3).multiply(common);
    Polynomial<E> b = samples.polynomial(random, 3).multiply(common);
    assertThat(a.gcd(b)).isEqualTo(RemainderSequence.gcd(a, b));
    assertThat(a.gcd(b).divideAndRemainder(common).remainder().isZero()).isTrue();
  }

  @Test
  void gcdSurvivesUnluckyPrimes() {
    long prime = Primes.first().value();
    Polynomial<BigRational> common = Polynomial.parse("10^40 x + 7^50");
    assertThat(Polynomial.of(1, prime).multiply(common).gcd(common.shift(1)))
        .isEqualTo(common.monic());
    assertThat(Polynomial.of(prime, 1).gcd(Polynomial.of(prime, 1).pow(2)))
        .isEqualTo(Polynomial.of(prime, 1).monic());
  }

  @Property(seed = "4")
  <E> void resultantIsSylvestersDeterminant(
      @ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<E> a = samples.nonzeroPolynomial(random, 4);
    Polynomial<E> b = samples.nonzeroPolynomial(random, 3);
    int n = a.degree();
    int m = b.degree();
    Matrix<E> sylvester =
        Matrix.of(
            samples.field(),
            n + m,
            n + m,
            (i, j) -> i < m ? a.coefficient(n + i - j) : b.coefficient(i - j));
    assertThat(a.resultant(b)).isEqualTo(sylvester.determinant());
  }

  @Property(seed = "5", tries = 60)
  <E> void squareFreeFactorsMultiplyBack(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<E> p =
        samples.nonzeroPolynomial(random, 2).multiply(samples.nonzeroPolynomial(random, 1).pow(3));
    Polynomial<E> product = p.pow(0);
    Polynomial<E> simple = p.pow(0);
    for (Polynomial.Factor<E> factor : p.squareFreeFactors()) {
      product = product.multiply(factor.polynomial().pow(factor.multiplicity()));
      simple = simple.multiply(factor.polynomial());
    }
    assertThat(product).isEqualTo(p.monic());
    assertThat(simple).isEqualTo(p.squareFreePart());
    assertThat(simple.gcd(simple.derivative()).degree()).isZero();
  }

  @Property(seed = "6")
  <E> void substitutionsAgreeWithValues(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Field<E> f = samples.field();
    Polynomial<E> p = samples.nonzeroPolynomial(random, 3);
    Polynomial<E> inner = samples.polynomial(random, 2);
    Matrix<E> map = samples.matrix(random, 2, 2);
    E x = samples.next(random);
    assertThat(p.compose(inner).evaluate(x)).isEqualTo(p.evaluate(inner.evaluate(x)));
    E above = Polynomial.of(f, map.row(0)).evaluate(x);
    E below = Polynomial.of(f, map.row(1)).evaluate(x);
    if (map.rank() == 2 && !f.isZero(below)) {
      assertThat(p.mobius(map.get(0, 0), map.get(0, 1), map.get(1, 0), map.get(1, 1)).evaluate(x))
          .isEqualTo(f.multiply(f.pow(below, p.degree()), p.evaluate(f.divide(above, below))));
    }
  }

  @Property(seed = "7")
  void sturmCountsKnownRoots(
      @ForAll @Size(max = 7) List<@IntRange(min = -5, max = 5) Integer> roots) {
    Polynomial<BigRational> p = Polynomial.of(-1, 0, 0, 0, -3);
    for (int root : roots) {
      p = p.multiply(Polynomial.of(1, -root));
    }
    SturmSequence<BigRational> sturm = SturmSequence.of(p);
    assertThat(sturm.countRoots()).isEqualTo(Set.copyOf(roots).size());
    assertThat(SturmSequence.cauchyIndex(p.derivative(), p)).isEqualTo(sturm.countRoots());
    assertThat(sturm.countRoots(BigRational.of(-2), BigRational.of(3)))
        .isEqualTo(roots.stream().distinct().filter(root -> root > -2 && root <= 3).count());
  }

  @Test
  void stopsWhenInterrupted() {
    Polynomial<BigRational> p = Polynomial.of(1, 2, 3);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> p.pow(500)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
