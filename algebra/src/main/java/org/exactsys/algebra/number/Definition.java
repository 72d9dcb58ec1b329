package org.exactsys.algebra.number;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.RingsAdapter;
import org.exactsys.core.BigRational;

/**
 * What fixes a real algebraic number: intervals, which are cheap, and an equation, which is not.
 */
interface Definition {
  /**
   * Returns an interval in units of 2^-bits that holds the number, and shrinks as the bits grow.
   */
  Interval enclose(int bits);

  /** Returns the irreducible factors of some polynomial that vanishes at the number. */
  List<Polynomial<BigRational>> candidates();

  /** Returns false only if it is cheap to prove that the number's degree is above two. */
  default boolean mayBeQuadratic() {
    return true;
  }

  /** A rational number. */
  record Rational(BigRational value) implements Definition {
    @Override
    public Interval enclose(int bits) {
      return Interval.of(value, bits);
    }

    @Override
    public List<Polynomial<BigRational>> candidates() {
      return List.of(Polynomial.of(BigRational.FIELD, List.of(BigRational.ONE, value.negate())));
    }
  }

  /** The result of an operation on other numbers. */
  record Derived(IntFunction<Interval> enclosure, Supplier<Polynomial<BigRational>> equation)
      implements Definition {
    @Override
    public Interval enclose(int bits) {
      return enclosure.apply(bits);
    }

    @Override
    public List<Polynomial<BigRational>> candidates() {
      return RingsAdapter.factors(equation.get());
    }
  }
}
