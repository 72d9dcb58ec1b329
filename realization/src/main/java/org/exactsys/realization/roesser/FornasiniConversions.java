package org.exactsys.realization.roesser;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.text.Expression;
import org.exactsys.core.Field;
import org.exactsys.realization.StateSpace;

/** From other forms to the models of Fornasini and Marchesini. */
final class FornasiniConversions {
  private FornasiniConversions() {}

  static <E> void requireFit(
      List<Matrix<E>> states, List<Matrix<E>> inputs, Matrix<E> c, Matrix<E> d) {
    int n = c.columnCount();
    if (c.rowCount() != d.rowCount()
        || states.stream().anyMatch(a -> a.rowCount() != n || a.columnCount() != n)
        || inputs.stream().anyMatch(b -> b.rowCount() != n || b.columnCount() != d.columnCount())) {
      throw new IllegalArgumentException(
          "the sizes of the A, B, C and D matrices do not fit: "
              + Stream.of(states, inputs, List.of(c, d))
                  .flatMap(List::stream)
                  .map(m -> m.rowCount() + " by " + m.columnCount())
                  .collect(Collectors.joining(", ")));
    }
  }

  /** Returns [A0, A1, A2, B, B1, B2], with zeros for those that the model lacks. */
  static <E> Matrix<E> update(FornasiniMarchesini<E> model) {
    Matrix<E> noInput = Matrix.zero(model.field(), model.c().columnCount(), model.inputs());
    if (model instanceof FornasiniMarchesini.First<E> first) {
      return Stream.of(first.a0(), first.a1(), first.a2(), first.b(), noInput, noInput)
          .reduce(BlockMatrices::beside)
          .orElseThrow();
    }
    FornasiniMarchesini.Second<E> second = FornasiniMarchesini.Second.of(model);
    return Stream.of(
            second.a1().scale(model.field().zero()),
            second.a1(),
            second.a2(),
            noInput,
            second.b1(),
            second.b2())
        .reduce(BlockMatrices::beside)
        .orElseThrow();
  }

  static <E> FornasiniMarchesini.Second<E> second(Roesser<E> model) {
    StateSpace<E> m = model.matrices();
    Matrix<E> horizontal =
        BlockMatrices.diagonal(
            Matrix.identity(m.field(), model.horizontalOrder()),
            Matrix.zero(m.field(), model.verticalOrder(), model.verticalOrder()));
    Matrix<E> a2 = horizontal.multiply(m.a());
    Matrix<E> b2 = horizontal.multiply(m.b());
    return new FornasiniMarchesini.Second<>(
        m.a().subtract(a2), a2, m.b().subtract(b2), b2, m.c(), m.d());
  }

  /** Realizes z1 z2 (H - D) as a second model, and keeps the delayed input in further states. */
  static <E> Optional<FornasiniMarchesini.First<E>> first(System2D<E> system) {
    if (system instanceof FornasiniMarchesini.First<E> same) {
      return Optional.of(same);
    }
    StateSpace<E> m = system.roesser().matrices();
    Field<E> field = m.field();
    Matrix<MultivariateFraction<E>> delayed =
        new Roesser<>(
                StateSpace.of(m.a(), m.b(), m.c(), m.domain()), system.roesser().horizontalOrder())
            .transferMatrix()
            .entries();
    TransferMatrix2D<E> advanced =
        new TransferMatrix2D<>(delayed.scale(Expression.parse("z1*z2").evaluate(delayed.field())));
    return Optional.of(advanced)
        .filter(TransferMatrix2D::isCausal)
        .map(FornasiniMarchesini.Second::of)
        .map(
            inner -> {
              int n = inner.a1().rowCount();
              Matrix<E> idle = Matrix.zero(field, m.inputs(), n + m.inputs());
              return new FornasiniMarchesini.First<>(
                  Matrix.zero(field, n + m.inputs(), n + m.inputs()),
                  BlockMatrices.above(BlockMatrices.beside(inner.a1(), inner.b1()), idle),
                  BlockMatrices.above(BlockMatrices.beside(inner.a2(), inner.b2()), idle),
                  BlockMatrices.above(
                      Matrix.zero(field, n, m.inputs()), Matrix.identity(field, m.inputs())),
                  BlockMatrices.beside(inner.c(), inner.d()),
                  m.d());
            });
  }
}
