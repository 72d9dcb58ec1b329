package org.exactsys.realization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.Field;

/**
 * The states that the inputs reach: the span of b1, b2, …, A b1, A b2, …, in which an input's chain
 * ends at its first vector that depends on those before it. Only ranks are asked for, and over the
 * rationals those are found modulo primes and then proved.
 *
 * @param space the span
 * @param indices the lengths of the chains that are not empty, longest first
 */
record Krylov<E>(Subspace<E> space, List<Integer> indices) {
  private record Link<E>(int input, Matrix<E> row) {}

  static <E> Krylov<E> of(StateSpace<E> system) {
    int n = system.order();
    Matrix<E> step = system.a().transpose();
    List<Link<E>> chosen = new ArrayList<>();
    List<Link<E>> waiting = new ArrayList<>();
    for (int input = 0; input < system.inputs(); input++) {
      waiting.add(link(input, BlockMatrices.rows(system.b().transpose(), input, input + 1)));
    }
    while (chosen.size() < n && !waiting.isEmpty()) {
      // Most often no chain ends early, and one rank settles everything.
      List<Link<E>> hoped = new ArrayList<>(waiting);
      for (int i = 0; i < n - chosen.size(); i++) {
        hoped.add(link(hoped.get(i).input, hoped.get(i).row.multiply(step)));
      }
      List<Link<E>> all = Stream.concat(chosen.stream(), hoped.stream()).toList();
      int independent = independentPrefix(system, all, chosen.size());
      chosen = new ArrayList<>(all.subList(0, independent));
      waiting = new ArrayList<>(all.subList(independent + 1, independent + waiting.size()));
    }
    Map<Integer, Integer> lengths = new HashMap<>();
    chosen.forEach(link -> lengths.merge(link.input, 1, Integer::sum));
    return new Krylov<>(
        chosen.size() == n
            ? new Subspace<>(Matrix.identity(system.field(), n))
            : Subspace.spannedBy(stack(system, chosen)),
        lengths.values().stream().sorted(Comparator.reverseOrder()).toList());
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
