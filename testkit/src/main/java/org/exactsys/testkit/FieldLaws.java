package org.exactsys.testkit;

import java.util.List;
import java.util.function.BiConsumer;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;

/** The laws that the algorithms rely on, for any implementation of {@link Field}. */
public final class FieldLaws {
  private FieldLaws() {}

  /**
   * Checks the laws on three elements, and those of the order if the field has one.
   *
   * @throws AssertionError naming the first law that fails, and the elements
   */
  public static <E> void check(Field<E> f, E a, E b, E c) {
    BiConsumer<String, Boolean> law =
        (name, holds) -> {
          if (!holds) {
            throw new AssertionError(
                name
                    + " fails in "
                    + f
                    + " for a = "
                    + f.format(a)
                    + ", b = "
                    + f.format(b)
                    + ", c = "
                    + f.format(c));
          }
        };
    law.accept("a + b = b + a", f.add(a, b).equals(f.add(b, a)));
    law.accept(
        "equal elements have equal hash codes", f.add(a, b).hashCode() == f.add(b, a).hashCode());
    law.accept("a b = b a", f.multiply(a, b).equals(f.multiply(b, a)));
    law.accept("(a + b) + c = a + (b + c)", f.add(f.add(a, b), c).equals(f.add(a, f.add(b, c))));
    law.accept(
        "(a b) c = a (b c)",
        f.multiply(f.multiply(a, b), c).equals(f.multiply(a, f.multiply(b, c))));
    law.accept(
        "a (b + c) = a b + a c",
        f.multiply(a, f.add(b, c)).equals(f.add(f.multiply(a, b), f.multiply(a, c))));
    law.accept("a + 0 = a", f.add(a, f.zero()).equals(a));
    law.accept("a 1 = a", f.multiply(a, f.one()).equals(a));
    law.accept("a 0 = 0", f.multiply(a, f.zero()).equals(f.zero()));
    law.accept("a + -a = 0", f.add(a, f.negate(a)).equals(f.zero()));
    law.accept("(a - b) + b = a", f.add(f.subtract(a, b), b).equals(a));
    law.accept("a^3 = a a a", f.pow(a, 3).equals(f.multiply(a, f.multiply(a, a))));
    law.accept("-7 + 8 = 1", f.add(f.fromInteger(-7), f.fromInteger(8)).equals(f.one()));
    law.accept("isZero means zero", f.isZero(a) == a.equals(f.zero()));
    law.accept("a content is not zero", !f.isZero(f.content(List.of(a, b, f.zero()))));
    law.accept("1/0 throws ArithmeticException", refusesZero(f));
    if (!f.isZero(a)) {
      law.accept(
          "(b / a) a = b",
          f.multiply(f.divide(b, a), a).equals(b)
              && f.multiply(f.reciprocal(a), a).equals(f.one()));
    }
    if (f instanceof OrderedField<E> order) {
      law.accept(
          "the sign of a b is the product of the signs",
          order.signum(f.multiply(a, b)) == order.signum(a) * order.signum(b));
      law.accept(
          "|a| + |b| is positive unless both are zero",
          order.signum(f.add(order.abs(a), order.abs(b))) == (f.isZero(a) && f.isZero(b) ? 0 : 1));
      law.accept(
          "compare is the sign of a - b", order.compare(a, b) == order.signum(f.subtract(a, b)));
      law.accept("a content is positive", order.signum(f.content(List.of(a, b))) > 0);
    }
  }

  private static <E> boolean refusesZero(Field<E> field) {
    try {
      field.reciprocal(field.zero());
      return false;
    } catch (ArithmeticException e) {
      return true;
    }
  }
}
