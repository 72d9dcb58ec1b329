package org.exactsys.realization.response;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/** The series of a proper function in powers of 1/z. */
final class LongDivision {
  private LongDivision() {}

  /** The remainder is kept without fractions, over one scale that grows no faster than it must. */
  static <E> List<E> of(RationalFunction<E> f, int count) {
    Field<E> field = f.numerator().field();
    Polynomial<E> divisor = f.denominator().primitive();
    int n = divisor.degree();
    E lead = divisor.leadingCoefficient();
    E content = field.content(f.numerator().coefficients());
    E scale = field.reciprocal(content);
    List<E> rest =
        new ArrayList<>(
            IntStream.rangeClosed(0, n)
                .mapToObj(i -> field.divide(f.numerator().coefficient(n - i), content))
                .toList());
    List<E> values = new ArrayList<>();
    while (values.size() < count) {
      Interrupts.check();
      E top = rest.remove(0);
      values.add(field.divide(top, scale));
      E common = field.content(List.of(lead, top));
      E up = field.divide(lead, common);
      E multiple = field.divide(top, common);
      for (int i = 0; i < n; i++) {
        rest.set(
            i,
            field.subtract(
                field.multiply(rest.get(i), up),
                field.multiply(multiple, divisor.coefficient(n - 1 - i))));
      }
      rest.add(field.zero());
      scale = field.multiply(scale, up);
    }
    return List.copyOf(values);
  }
}
