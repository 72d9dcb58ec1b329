package org.exactsys.stability.margin;

import java.util.stream.IntStream;
import org.exactsys.algebra.Polynomial;

/** The four corners that decide a box of coefficients, as Honma, Mori and Sagawa number them. */
public enum Kharitonov {
  F1("--++"),
  F2("+--+"),
  F3("++--"),
  F4("-++-");

  private final String signs;

  Kharitonov(String signs) {
    this.signs = signs;
  }

  /** Returns the signs, {@code +} for an upper bound. They repeat from the highest power down. */
  public String signs() {
    return signs;
  }

  /** Takes each coefficient from the bound that its sign names. */
  <E> Polynomial<E> between(Polynomial<E> lower, Polynomial<E> upper, int degree) {
    return Polynomial.of(
        lower.field(),
        IntStream.rangeClosed(0, degree)
            .mapToObj(i -> (signs.charAt(i % 4) == '+' ? upper : lower).coefficient(degree - i))
            .toList());
  }
}
