package org.exactsys.realization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.PrimeField;
import org.exactsys.core.internal.Primes;

/**
 * The states that the inputs reach: the span of b1, b2, …, A b1, A b2, …, in which an input's chain
 * ends at its first vector that depends on those before it. Only ranks are asked for, and over the
 * rationals those are found modulo primes and then proved.
 *
 * @param space the span
 * @param indices the lengths of the chains that are not empty, longest first
 */
record Krylov<E>(Subspace<E> space, List<Integer> indices) {
  private static final PrimeField RESIDUES = PrimeField.of(Primes.first().value());

  private record Link<E>(int input, Matrix<E> row) {}

  static <E> Krylov<E> of(StateSpace<E> system) {
    int n = system.order();
    Optional<List<Integer>> even = evenLengths(system);
    if (even.isPresent()) {
      return new Krylov<>(new Subspace<>(Matrix.identity(system.field(), n)), even.get());
    }
    Matrix<E> step = system.a().transpose();
    List<Link<E>> chosen = new ArrayList<>();
    List<Link<E>> waiting = firstLinks(system.b());
    while (chosen.size() < n && !waiting.isEmpty()) {
      List<Link<E>> hoped = continued(waiting, n - chosen.size(), step);
      List<Link<E>> all = Stream.concat(chosen.stream(), hoped.stream()).toList();
      int independent = independentPrefix(system, all, chosen.size());
      chosen = new ArrayList<>(all.subList(0, independent));
      waiting = new ArrayList<>(all.subList(independent + 1, independent + waiting.size()));
    }
    return new Krylov<>(
        chosen.size() == n
            ? new Subspace<>(Matrix.identity(system.field(), n))
            : Subspace.spannedBy(stack(system.a(), chosen)),
        lengths(chosen));
  }

  /** Returns the model without the states that the inputs do not reach. */
  static <E> StateSpace<E> reachablePart(StateSpace<E> system) {
    Subspace<E> reached = of(system).space;
    return reached.dimension() == system.order()
        ? system
        : new StateSpace<>(
            reached.restrict(system.a()),
            reached.coordinates(system.b()),
            system.c().multiply(reached.basis()),
            system.d(),
            system.domain());
  }

  /**
   * Returns the chains' lengths if they reach every state and none ends early, as is most often so.
   * Vectors that are independent modulo a prime are independent, and their entries never grow.
   */
  private static Optional<List<Integer>> evenLengths(StateSpace<?> system) {
    Optional<Matrix<Integer>> a = residues(system.a());
    Optional<Matrix<Integer>> b = residues(system.b());
    if (a.isEmpty() || b.isEmpty() || system.inputs() == 0) {
      return Optional.empty();
    }
    int n = system.order();
    List<Link<Integer>> links =
        continued(firstLinks(b.get()), n - system.inputs(), a.get().transpose()).subList(0, n);
    return stack(a.get(), links).rank() == n ? Optional.of(lengths(links)) : Optional.empty();
  }

  private static Optional<Matrix<Integer>> residues(Matrix<?> matrix) {
    return matrix
        .over(BigRational.FIELD)
        .filter(
            rational ->
                rational.rows().stream()
                    .flatMap(List::stream)
                    .allMatch(entry -> RESIDUES.fromInteger(entry.denominator()) != 0))
        .map(rational -> rational.map(RESIDUES, RESIDUES::fromRational));
  }

  private static <E> List<Link<E>> firstLinks(Matrix<E> b) {
    Matrix<E> rows = b.transpose();
    return IntStream.range(0, rows.rowCount())
        .mapToObj(input -> link(input, BlockMatrices.rows(rows, input, input + 1)))
        .toList();
  }

  /** Returns some links and so many more, taken from their chains in turn. */
  private static <E> List<Link<E>> continued(List<Link<E>> first, int more, Matrix<E> step) {
    List<Link<E>> links = new ArrayList<>(first);
    for (int i = 0; i < more; i++) {
      links.add(link(links.get(i).input, links.get(i).row.multiply(step)));
    }
    return links;
  }

  private static <E> List<Integer> lengths(List<Link<E>> links) {
    Map<Integer, Integer> lengths = new HashMap<>();
    links.forEach(link -> lengths.merge(link.input, 1, Integer::sum));
    return lengths.values().stream().sorted(Comparator.reverseOrder()).toList();
  }

  /** No prefix that is longer than its rank is independent, nor is any that holds it. */
  private static <E> int independentPrefix(StateSpace<E> system, List<Link<E>> links, int known) {
    int length = system.order();
    while (length > known) {
      int rank = stack(system.a(), links.subList(0, length)).rank();
      if (rank == length) {
        break;
      }
      length = rank;
    }
    return length;
  }

  /** Only a vector's direction matters, and without fractions it is cheaper to use. */
  private static <E> Link<E> link(int input, Matrix<E> row) {
    Field<E> field = row.field();
    E content = field.content(row.row(0));
    return new Link<>(input, row.map(field, entry -> field.divide(entry, content)));
  }

  private static <E> Matrix<E> stack(Matrix<E> a, List<Link<E>> links) {
    return Matrix.of(a.field(), links.size(), a.rowCount(), (i, j) -> links.get(i).row.get(0, j));
  }
}
