package org.exactsys.stability.count;

import java.util.Optional;
import java.util.function.Function;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.ExtensionField;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;

/** How to take apart the elements of a complex field. */
public record ComplexParts<E, R>(Field<R> reals, Function<E, R> real, Function<E, R> imaginary) {
  /** Returns nothing unless the field is a real one with I adjoined. */
  public static <E> Optional<ComplexParts<E, ?>> of(Field<E> field) {
    if (field.equals(BigComplex.FIELD)) {
      return Optional.of(
          new ComplexParts<E, BigRational>(
              BigRational.FIELD, z -> ((BigComplex) z).real(), z -> ((BigComplex) z).imaginary()));
    }
    return field instanceof ExtensionField<?> extension && extension.isComplex()
        ? Optional.of(over(extension.modulus().field()))
        : Optional.empty();
  }

  private static <E, R> ComplexParts<E, R> over(Field<R> reals) {
    Function<E, Polynomial<R>> parts = z -> ((Polynomial<?>) z).over(reals).orElseThrow();
    return new ComplexParts<>(
        reals, z -> parts.apply(z).coefficient(0), z -> parts.apply(z).coefficient(1));
  }

  /** Returns the product of a polynomial and its conjugate. */
  Polynomial<R> withConjugate(Polynomial<E> p) {
    return p.map(reals, real).pow(2).add(p.map(reals, imaginary).pow(2));
  }

  /** Returns a real matrix that is similar to the direct sum of this one and its conjugate. */
  public Matrix<R> withConjugate(Matrix<E> a) {
    return Matrix.of(
        reals,
        2 * a.rowCount(),
        2 * a.rowCount(),
        (i, j) -> {
          R part = (i % 2 == j % 2 ? real : imaginary).apply(a.get(i / 2, j / 2));
          return i % 2 < j % 2 ? reals.negate(part) : part;
        });
  }
}
