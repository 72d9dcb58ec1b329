package org.exactsys.stability.count;

import java.util.ArrayList;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.SturmSequence;
import org.exactsys.core.Field;
import org.exactsys.stability.BilinearMap;
import org.exactsys.stability.TimeDomain;

/**
 * The definition of the counts, over any ordered field and with no singular case.
 *
 * <p>On the axis s = iω, p splits into two real polynomials in ω. The Cauchy index of their
 * quotient is the stable roots less the unstable ones, and their common real roots are the roots on
 * the axis (Gantmacher, The Theory of Matrices, chapter XV).
 */
public final class CauchyCount {
  private CauchyCount() {}

  /** Counts the roots of a nonzero polynomial. */
  public static <E> Census of(Polynomial<E> p, TimeDomain domain) {
    if (domain == TimeDomain.CONTINUOUS) {
      return inHalfPlane(p);
    }
    Polynomial<E> image = BilinearMap.toHalfPlane(p);
    return inHalfPlane(image).add(new Census(0, 1, 0, false).pow(p.degree() - image.degree()));
  }

  private static <E> Census inHalfPlane(Polynomial<E> p) {
    Polynomial<E> first = alternating(p, p.degree());
    Polynomial<E> second = alternating(p, p.degree() - 1);
    int surplus = SturmSequence.cauchyIndex(second, first);
    int boundary = 0;
    boolean repeated = false;
    for (Polynomial.Factor<E> factor : first.gcd(second).squareFreeFactors()) {
      int real = SturmSequence.cauchyIndex(factor.polynomial().derivative(), factor.polynomial());
      boundary += real * factor.multiplicity();
      repeated |= real > 0 && factor.multiplicity() > 1;
    }
    int others = p.degree() - boundary;
    return new Census((others + surplus) / 2, boundary, (others - surplus) / 2, repeated);
  }

  /** Returns every second term from the given power down, with alternating signs. */
  private static <E> Polynomial<E> alternating(Polynomial<E> p, int top) {
    Field<E> field = p.field();
    List<E> terms = new ArrayList<>();
    for (int k = 0; k <= top; k++) {
      E term = k % 2 == 0 ? p.coefficient(top - k) : field.zero();
      terms.add(k % 4 == 0 ? term : field.negate(term));
    }
    return Polynomial.of(field, terms);
  }
}
