package org.exactsys.realization.numeric;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Apfloats;
import org.exactsys.core.internal.BinaryReals;
import org.exactsys.core.internal.Reals;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.balancing.Form;
import org.exactsys.realization.balancing.Gramians;

/**
 * What is to be computed at each precision.
 *
 * @param <E> the type of the entries
 * @param model the model to project, whose states are those of the parts in order
 * @param parts the groups of states
 * @param form the Gramians to give each group
 * @param substitution what then replaces each integrator or delay, if anything
 */
public record Plan<E>(
    StateSpace<E> model, List<Part<E>> parts, Form form, Optional<Substitution<E>> substitution) {
  /** The result at one precision, with the Gramians that it should have. */
  record Draft(
      StateSpace<BigRational> system,
      Gramians<BigRational> gramians,
      List<Basis.Values> values,
      int copies) {}

  public static <E> Plan<E> of(StateSpace<E> model, Part<E> whole, Form form) {
    return new Plan<>(model, List.of(whole), form, Optional.empty());
  }

  Optional<Draft> at(int digits) {
    return model.order() > Part.EXACT_ORDER
        ? draft(new BinaryReals(digits))
        : Apfloats.withPrecision(digits, this::draft);
  }

  private <R> Optional<Draft> draft(Reals<R> reals) {
    List<Basis<R>> bases =
        parts.stream().flatMap(part -> Basis.of(reals, part, form).stream()).toList();
    if (bases.size() < parts.size()) {
      return Optional.empty();
    }
    StateSpace<R> small =
        projected(
            Vectors.rounded(reals, model), joined(bases, Basis::left), joined(bases, Basis::right));
    StateSpace<R> result =
        substitution
            .map(inner -> Substitution.kronecker(small, inner.normalized(reals)))
            .orElse(small);
    int copies = substitution.map(inner -> inner.inner().order()).orElse(1);
    Function<Matrix<R>, Matrix<BigRational>> exact =
        matrix -> matrix.map(BigRational.FIELD, reals::toRational);
    UnaryOperator<Matrix<BigRational>> repeated =
        gramian -> BlockMatrices.kronecker(gramian, Matrix.identity(BigRational.FIELD, copies));
    return Optional.of(
        new Draft(
            new StateSpace<>(
                exact.apply(result.a()),
                exact.apply(result.b()),
                exact.apply(result.c()),
                exact.apply(result.d()),
                result.domain()),
            new Gramians<>(
                repeated.apply(
                    exact.apply(joined(bases, basis -> basis.gramians().controllability()))),
                repeated.apply(
                    exact.apply(joined(bases, basis -> basis.gramians().observability())))),
            bases.stream().map(Basis::values).toList(),
            copies));
  }

  static <R> StateSpace<R> projected(StateSpace<R> model, Matrix<R> left, Matrix<R> right) {
    return new StateSpace<>(
        left.multiply(model.a().multiply(right)),
        left.multiply(model.b()),
        model.c().multiply(right),
        model.d(),
        model.domain());
  }

  private static <R> Matrix<R> joined(List<Basis<R>> bases, Function<Basis<R>, Matrix<R>> block) {
    return bases.stream().map(block).reduce(BlockMatrices::diagonal).orElseThrow();
  }
}
