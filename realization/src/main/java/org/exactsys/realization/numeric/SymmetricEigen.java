package org.exactsys.realization.numeric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.core.internal.Reals;

/**
 * Eigenvalues of a symmetric matrix, by Householder's reduction and the implicit QL method. The
 * transformations are recorded, so that only the eigenvectors that are wanted are paid for.
 */
final class SymmetricEigen<R> {
  /** The reflection I - weight v v', on the last entries. */
  private record Reflection<R>(List<R> v, R weight) {}

  /** A rotation of the entries at an index and the next. */
  private record Rotation<R>(int index, R cosine, R sine) {}

  private final Reals<R> reals;
  private final List<R> diagonal = new ArrayList<>();
  private final List<R> beside = new ArrayList<>();
  private final Deque<Reflection<R>> reflections = new ArrayDeque<>();
  private final Deque<Rotation<R>> rotations = new ArrayDeque<>();
  private final List<Integer> decreasing;

  /** Reads only the lower triangle. */
  SymmetricEigen(Reals<R> reals, Matrix<R> matrix) {
    this.reals = reals;
    for (Matrix<R> rest = mirrored(matrix); rest.rowCount() > 0; ) {
      rest = reduce(rest);
    }
    R negligible =
        reals.multiply(
            reals.powerOfTen(2 - reals.digits()),
            Stream.concat(diagonal.stream(), beside.stream())
                .map(reals::abs)
                .max(reals::compare)
                .orElse(reals.zero()));
    for (int first = 0; first < diagonal.size(); ) {
      int last = first;
      while (reals.compare(reals.abs(beside.get(last)), negligible) > 0) {
        last++;
      }
      if (last == first) {
        first++;
      } else {
        sweep(first, last);
      }
    }
    this.decreasing =
        IntStream.range(0, diagonal.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> reals.toRational(diagonal.get(i))).reversed())
            .toList();
  }

  /** Returns the eigenvalues in decreasing order. */
  List<R> values() {
    return decreasing.stream().map(diagonal::get).toList();
  }

  /** Returns the unit eigenvector of one of the {@link #values}. */
  List<R> vector(int place) {
    List<R> y = new ArrayList<>(Collections.nCopies(diagonal.size(), reals.zero()));
    y.set(decreasing.get(place), reals.one());
    for (Rotation<R> turn : rotations) {
      R upper = y.get(turn.index);
      R lower = y.get(turn.index + 1);
      y.set(
          turn.index,
          reals.add(reals.multiply(turn.cosine, upper), reals.multiply(turn.sine, lower)));
      y.set(
          turn.index + 1,
          reals.subtract(reals.multiply(turn.cosine, lower), reals.multiply(turn.sine, upper)));
    }
    for (Reflection<R> mirror : reflections) {
      List<R> tail = y.subList(y.size() - mirror.v.size(), y.size());
      Collections.copy(
          tail,
          Vectors.less(
              reals,
              tail,
              reals.multiply(mirror.weight, Vectors.dot(reals, mirror.v, tail)),
              mirror.v));
    }
    return y;
  }

  /** Clears the first column below its second entry, and returns the matrix without it. */
  private Matrix<R> reduce(Matrix<R> a) {
    int n = a.rowCount() - 1;
    diagonal.add(a.get(0, 0));
    List<R> v = new ArrayList<>(a.row(0).subList(1, n + 1));
    R length = reals.sqrt(Vectors.dot(reals, v, v));
    if (reals.isZero(length)) {
      beside.add(length);
      return Matrix.of(reals, n, n, (i, j) -> a.get(i + 1, j + 1));
    }
    R signed = reals.signum(v.get(0)) < 0 ? reals.negate(length) : length;
    beside.add(reals.negate(signed));
    v.set(0, reals.add(v.get(0), signed));
    R weight = reals.reciprocal(reals.multiply(signed, v.get(0)));
    reflections.push(new Reflection<>(v, weight));
    List<R> p =
        IntStream.rangeClosed(1, n)
            .mapToObj(
                i -> reals.multiply(weight, Vectors.dot(reals, v, a.row(i).subList(1, n + 1))))
            .toList();
    List<R> w =
        Vectors.less(
            reals,
            p,
            reals.divide(reals.multiply(weight, Vectors.dot(reals, p, v)), reals.fromInteger(2)),
            v);
    return mirrored(
        Matrix.of(
            reals,
            n,
            n,
            (i, j) ->
                j > i
                    ? reals.zero()
                    : reals.subtract(
                        a.get(i + 1, j + 1),
                        reals.add(
                            reals.multiply(v.get(i), w.get(j)),
                            reals.multiply(w.get(i), v.get(j))))));
  }

  private Matrix<R> mirrored(Matrix<R> lower) {
    return Matrix.of(
        reals,
        lower.rowCount(),
        lower.rowCount(),
        (i, j) -> lower.get(Math.max(i, j), Math.min(i, j)));
  }

  /** Chases the bulge of Wilkinson's shift up an unreduced block. */
  private void sweep(int first, int last) {
    R half =
        reals.divide(
            reals.subtract(diagonal.get(first + 1), diagonal.get(first)), twice(beside.get(first)));
    R root = hypot(half, reals.one());
    R g =
        reals.add(
            reals.subtract(diagonal.get(last), diagonal.get(first)),
            reals.divide(
                beside.get(first),
                reals.signum(half) < 0 ? reals.subtract(half, root) : reals.add(half, root)));
    R sine = reals.one();
    R cosine = reals.one();
    R moved = reals.zero();
    for (int i = last - 1; i >= first; i--) {
      Interrupts.check();
      R f = reals.multiply(sine, beside.get(i));
      R b = reals.multiply(cosine, beside.get(i));
      R length = hypot(f, g);
      beside.set(i + 1, length);
      R inverse = reals.reciprocal(length);
      sine = reals.multiply(f, inverse);
      cosine = reals.multiply(g, inverse);
      rotations.push(new Rotation<>(i, cosine, sine));
      R below = reals.subtract(diagonal.get(i + 1), moved);
      R r =
          reals.add(
              reals.multiply(reals.subtract(diagonal.get(i), below), sine),
              twice(reals.multiply(cosine, b)));
      moved = reals.multiply(sine, r);
      diagonal.set(i + 1, reals.add(below, moved));
      g = reals.subtract(reals.multiply(cosine, r), b);
    }
    diagonal.set(first, reals.subtract(diagonal.get(first), moved));
    beside.set(first, g);
    beside.set(last, reals.zero());
  }

  private R twice(R a) {
    return reals.add(a, a);
  }

  private R hypot(R a, R b) {
    return reals.sqrt(reals.add(reals.multiply(a, a), reals.multiply(b, b)));
  }
}
