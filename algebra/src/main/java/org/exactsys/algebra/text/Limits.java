package org.exactsys.algebra.text;

/** The largest text that is read. Beyond these, reading fails before it computes anything. */
public final class Limits {
  /** The highest degree of a formula or a list of coefficients. */
  public static final int DEGREE = 10_000;

  /** The most digits in one number, written out or computed. */
  public static final int DIGITS = 100_000;

  /** The most digits in all the coefficients of a product or a power, once it is multiplied out. */
  public static final int TOTAL_DIGITS = 100_000_000;

  /** The deepest nesting of parentheses and exponents. */
  public static final int NESTING = 200;

  private Limits() {}
}
