package org.exactsys.stability.matrix;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.Blocks;
import org.exactsys.core.BigRational;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.count.Census;
import org.exactsys.stability.count.ComplexParts;

/**
 * Counts a matrix's eigenvalues block by block, each by the cheapest stage that proves its answer.
 */
public final class EigenvalueCount {
  /** Below this order the exact polynomial is as quick as a certificate. */
  private static final int FILTER_ORDER = 5;

  /** Enough for a free body's six motions and their speeds. Each costs O(n³) again. */
  private static final int MAX_DEFLATIONS = 12;

  private EigenvalueCount() {}

  /** Returns the census, in which a repeated boundary root stands for a Jordan block. */
  public static <E> Census of(Matrix<E> a, TimeDomain domain) {
    checkArgument(
        a.rowCount() == a.columnCount(),
        "a state matrix must be square, not %s by %s",
        a.rowCount(),
        a.columnCount());
    Optional<ComplexParts<E, ?>> complex = ComplexParts.of(a.field());
    if (complex.isPresent()) {
      Census twice = of(complex.get().withConjugate(a), domain);
      return new Census(
          twice.stable() / 2,
          twice.boundary() / 2,
          twice.unstable() / 2,
          twice.repeatedOnBoundary());
    }
    Census total = Census.EMPTY;
    for (Matrix<E> part : Blocks.independent(a)) {
      total = total.add(ofConnected(part, domain));
    }
    return total;
  }

  private static <E> Census ofConnected(Matrix<E> a, TimeDomain domain) {
    Census total = Census.EMPTY;
    Polynomial<E> touching = Polynomial.constant(a.field(), a.field().one());
    for (Matrix<E> block : Blocks.triangular(a)) {
      Count<E> count = ofBlock(block, domain, MAX_DEFLATIONS);
      total = total.add(count.census);
      touching = touching.multiply(count.touching);
    }
    boolean defective =
        total.unstable() == 0
            && total.boundary() > 1
            && !isSemisimpleOnBoundary(a, touching, domain);
    return new Census(total.stable(), total.boundary(), total.unstable(), defective);
  }

  /** A block's census, and a factor of its polynomial that holds every root on the boundary. */
  record Count<E>(Census census, Polynomial<E> touching) {}

  static <E> Count<E> ofBlock(Matrix<E> a, TimeDomain domain, int deflations) {
    Polynomial<E> one = Polynomial.constant(a.field(), a.field().one());
    Optional<Matrix<BigRational>> rational =
        a.over(BigRational.FIELD).filter(block -> block.rowCount() >= FILTER_ORDER);
    if (rational.isPresent()) {
      OptionalInt stable = quickly(rational.get(), domain);
      if (stable.isPresent()) {
        return new Count<>(Census.offBoundary(stable.getAsInt(), a.rowCount()), one);
      }
      for (int root : deflations == 0 ? List.<Integer>of() : realBoundary(domain)) {
        Optional<Matrix<E>> rest =
            Deflation.without(rational.get(), root).flatMap(block -> block.over(a.field()));
        if (rest.isPresent()) {
          Count<E> others = ofBlock(rest.get(), domain, deflations - 1);
          Polynomial<E> factor =
              one.shift(1).subtract(one.scale(a.field().fromRational(BigRational.of(root))));
          return new Count<>(
              others.census.add(new Census(0, 1, 0, false)), others.touching.multiply(factor));
        }
      }
      stable = LoneEigenvalue.countStable(rational.get(), domain);
      if (stable.isPresent()) {
        return new Count<>(Census.offBoundary(stable.getAsInt(), a.rowCount()), one);
      }
    }
    Polynomial<E> characteristic = a.characteristicPolynomial();
    Census census = Census.of(characteristic, domain);
    return new Count<>(census, census.boundary() > 0 ? characteristic : one);
  }

  static List<Integer> realBoundary(TimeDomain domain) {
    return domain == TimeDomain.DISCRETE ? List.of(1, -1) : List.of(0);
  }

  /** Returns the stable eigenvalues, if doubles prove that none is on the boundary. */
  static OptionalInt quickly(Matrix<BigRational> a, TimeDomain domain) {
    return quickly(DoubleEnclosure.similarTo(a), domain);
  }

  static OptionalInt quickly(DoubleEnclosure ball, TimeDomain domain) {
    if (domain == TimeDomain.CONTINUOUS) {
      return LyapunovInertia.countStable(ball, domain);
    }
    DoubleEnclosure power = ball.accuratePower();
    if (power.contracts() || (!power.seemsToGrow() && power.hasContractingPower())) {
      return OptionalInt.of(ball.centre().rowCount());
    }
    OptionalInt stable = LyapunovInertia.countStable(power, domain);
    return stable.isPresent() || power.equals(ball)
        ? stable
        : LyapunovInertia.countStable(ball, domain);
  }

  /**
   * Needs that no root is unstable: then only those on the boundary have mirror images. A factor f
   * whose roots have multiplicity m is semisimple exactly when f(A) has nullity m deg f.
   */
  private static <E> boolean isSemisimpleOnBoundary(
      Matrix<E> a, Polynomial<E> p, TimeDomain domain) {
    Polynomial<E> boundary = p.gcd(domain == TimeDomain.DISCRETE ? p.reversed() : p.reflected());
    for (Polynomial.Factor<E> factor : boundary.squareFreeFactors()) {
      int nullity = factor.multiplicity() * factor.polynomial().degree();
      if (factor.multiplicity() > 1
          && valueAt(a, factor.polynomial()).rank() != a.rowCount() - nullity) {
        return false;
      }
    }
    return true;
  }

  private static <E> Matrix<E> valueAt(Matrix<E> a, Polynomial<E> monic) {
    Matrix<E> identity = Matrix.identity(a.field(), a.rowCount());
    Matrix<E> value = a;
    for (int power = monic.degree() - 1; power > 0; power--) {
      value = value.add(identity.scale(monic.coefficient(power))).multiply(a);
    }
    return value.add(identity.scale(monic.coefficient(0)));
  }
}
