package org.exactsys.realization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.PrimeField;

/**
 * The states that the inputs reach: the span of b1, b2, …, A b1, A b2, …, in which an input's chain
 * ends at its first vector that depends on those before it. Only ranks are asked for, and over the
 * rationals those are found modulo primes and then proved.
 *
 * @param space the span
 * @param indices the lengths of the chains that are not empty, longest first
 */
record Krylov<E>(Subspace<E> space, List<Integer> indices) {
  private static final int PRIME = 1_000_000_007;

  private record Link<E>(int input, Matrix<E> row) {}

  static <E> Krylov<E> of(StateSpace<E> system) {
    int n = system.order();
    Matrix<E> step = system.a().transpose();
    List<Link<E>> chosen = new ArrayList<>();
    List<Link<E>> waiting = firstLinks(system);
    Optional<List<Link<Integer>>> residues = residues(system).flatMap(Krylov::evenChains);
    if (residues.isPresent()) {
      return new Krylov<>(
          new Subspace<>(Matrix.identity(system.field(), n)), lengths(residues.get()));
    }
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
            : Subspace.spannedBy(stack(system, chosen)),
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

  /** Vectors that are independent modulo a prime are independent, and their entries never grow. */
  private static Optional<StateSpace<Integer>> residues(StateSpace<?> system) {
    PrimeField field = PrimeField.of(PRIME);
    Function<Matrix<?>, Optional<Matrix<Integer>>> reduced =
        matrix ->
            matrix
                .over(BigRational.FIELD)
                .filter(
                    rational ->
                        rational.rows().stream()
                            .flatMap(List::stream)
                            .allMatch(entry -> field.fromInteger(entry.denominator()) != 0))
                .map(rational -> rational.map(field, field::fromRational));
    return reduced
        .apply(system.a())
        .flatMap(
            a ->
                reduced
                    .apply(system.b())
                    .map(
                        b ->
                            new StateSpace<>(
                                a,
                                b,
                                Matrix.zero(field, 0, system.order()),
                                Matrix.zero(field, 0, system.inputs()),
                                system.domain())));
  }

  /** Returns the chains if they reach every state and none ends early, as is most often so. */
  private static <E> Optional<List<Link<E>>> evenChains(StateSpace<E> system) {
    int n = system.order();
    return system.inputs() == 0
        ? Optional.empty()
        : Optional.of(continued(firstLinks(system), n, system.a().transpose()).subList(0, n))
            .filter(links -> stack(system, links).rank() == n);
  }

  private static <E> List<Link<E>> firstLinks(StateSpace<E> system) {
    Matrix<E> rows = system.b().transpose();
    return IntStream.range(0, system.inputs())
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
      int rank = stack(system, links.subList(0, length)).rank();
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

  private static <E> Matrix<E> stack(StateSpace<E> system, List<Link<E>> links) {
    return Matrix.of(
        system.field(), links.size(), system.order(), (i, j) -> links.get(i).row.get(0, j));
  }
}
