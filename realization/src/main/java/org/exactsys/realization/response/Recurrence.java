package org.exactsys.realization.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/**
 * The relation: the sum of a_k y[n + k] is the driving sequence at n. It finds the first values
 * from any that determine them.
 */
record Recurrence<E>(String name, Polynomial<E> a, Sequence<E> driving) {
  /** Returns the transform of y. The usual values are those from the given index on. */
  RationalFunction<E> solve(SortedMap<Integer, E> given, int usual) {
    int order = a.degree();
    int from = given.isEmpty() ? 0 : Math.min(given.firstKey(), 0);
    List<List<E>> forms = forms(from, Math.max(order, given.isEmpty() ? 0 : given.lastKey() + 1));
    List<Integer> places = new ArrayList<>(given.keySet());
    Matrix<E> left =
        Matrix.of(
            a.field(), places.size(), order, (i, j) -> forms.get(places.get(i) - from).get(j));
    List<E> targets =
        given.entrySet().stream()
            .map(
                value ->
                    a.field()
                        .subtract(value.getValue(), forms.get(value.getKey() - from).get(order)))
            .toList();
    Matrix<E> right = Matrix.of(a.field(), places.size(), 1, (i, j) -> targets.get(i));
    Matrix<E> start = left.solve(right).orElseThrow(() -> contradiction(left, right, places));
    if (left.rank() < order) {
      throw missing(places, usual, order - left.rank());
    }
    Matrix<E> first =
        Matrix.of(a.field(), order, order + 1, (i, j) -> forms.get(i - from).get(j))
            .multiply(BlockMatrices.above(start, Matrix.identity(a.field(), 1)));
    // The polynomial part of a(z) times the first terms of the series.
    Polynomial<E> initial =
        a.multiply(Polynomial.of(a.field(), first.transpose().row(0))).shift(-order).shift(1);
    return driving.transform().add(RationalFunction.of(initial)).divide(RationalFunction.of(a));
  }

  /** Writes each value as a combination of the first ones, with a constant in the last place. */
  private List<List<E>> forms(int from, int to) {
    Field<E> field = a.field();
    int order = a.degree();
    List<List<E>> forms =
        new ArrayList<>(
            Matrix.of(field, order, order + 1, (i, j) -> field.fromInteger(i == j ? 1 : 0)).rows());
    for (E drive : driving.values(from, to - order)) {
      List<E> next = new ArrayList<>(Collections.nCopies(order + 1, field.zero()));
      next.set(order, drive);
      for (int k = 0; k < order; k++) {
        Interrupts.check();
        List<E> earlier = forms.get(forms.size() - order + k);
        for (int j = 0; j <= order && !field.isZero(a.coefficient(k)); j++) {
          next.set(
              j, field.subtract(next.get(j), field.multiply(a.coefficient(k), earlier.get(j))));
        }
      }
      next.replaceAll(entry -> field.divide(entry, a.leadingCoefficient()));
      forms.add(next);
    }
    return forms;
  }

  private IllegalArgumentException contradiction(
      Matrix<E> left, Matrix<E> right, List<Integer> places) {
    int fitting = 0;
    while (BlockMatrices.rows(left, 0, fitting + 1)
        .solve(BlockMatrices.rows(right, 0, fitting + 1))
        .isPresent()) {
      fitting++;
    }
    return new IllegalArgumentException(
        "the initial value "
            + list(places.subList(fitting, fitting + 1))
            + " contradicts the equation"
            + (fitting == 0 ? "" : " with " + list(places.subList(0, fitting))));
  }

  private IllegalArgumentException missing(List<Integer> places, int usual, int count) {
    int order = a.degree();
    int first =
        places.stream().allMatch(place -> place >= usual && place < usual + order)
            ? usual
            : Math.min(places.get(0), 0);
    List<Integer> wanted =
        IntStream.range(first, first + order)
            .filter(place -> !places.contains(place))
            .boxed()
            .toList();
    return new IllegalArgumentException(
        "initial values are missing: the equation has order "
            + order
            + ", and needs "
            + (wanted.size() > count ? count + " of " : "")
            + list(wanted));
  }

  private String list(List<Integer> places) {
    return places.stream().map(place -> name + "[" + place + "]").collect(Collectors.joining(", "));
  }
}
