package org.exactsys.stability;

import org.exactsys.algebra.Polynomial;

/** The map z = (1 + s)/(1 - s), which takes the left half-plane onto the unit disc. */
public final class BilinearMap {
  private BilinearMap() {}

  /**
   * Returns {@code (1 - s)^n p((1 + s)/(1 - s))}. Each root at z = -1, which lies on the circle,
   * lowers the degree by one.
   */
  public static <E> Polynomial<E> toHalfPlane(Polynomial<E> discrete) {
    E one = discrete.field().one();
    return discrete.mobius(one, one, discrete.field().negate(one), one);
  }

  /**
   * Returns {@code (z + 1)^n p((z - 1)/(z + 1))}. Each root at s = 1, which is unstable, lowers the
   * degree by one.
   */
  public static <E> Polynomial<E> toDisc(Polynomial<E> continuous) {
    E one = continuous.field().one();
    return continuous.mobius(one, continuous.field().negate(one), one, one);
  }
}
