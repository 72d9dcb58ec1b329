package org.exactsys.realization.numeric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Reals;
import org.exactsys.realization.balancing.Form;
import org.exactsys.realization.balancing.Gramians;

/**
 * The projection of one part onto the states that are kept.
 *
 * @param left the rows that take the old states to the new
 * @param right the columns that take the new states to the old
 * @param gramians the Gramians of the new states
 * @param values what is known of the Hankel values
 */
record Basis<R>(Matrix<R> left, Matrix<R> right, Gramians<R> gramians, Values values) {
  /**
   * The Hankel values at one precision.
   *
   * @param resolved those above the noise
   * @param kept how many states are kept
   * @param needed how many values must have all their digits
   * @param unresolved a bound on the sum of the others
   * @param splits whether the cut falls between equal values
   */
  record Values(
      List<BigRational> resolved, int kept, int needed, BigRational unresolved, boolean splits) {
    BigRational tail() {
      return resolved.stream().skip(kept).reduce(BigRational.ZERO, BigRational::add);
    }
  }

  /** Returns nothing if the precision is plainly too low. */
  static <E, R> Optional<Basis<R>> of(Reals<R> reals, Part<E> part, Form form) {
    int order = part.a().rowCount();
    HankelSpectrum<R> spectrum = new HankelSpectrum<>(reals, part.gramians().at(reals));
    List<R> sigma = spectrum.values();
    int kept = kept(reals, spectrum, part.cut(), order);
    int needed =
        part.cut().everyValue() || (part.minimal() && order <= Part.EXACT_ORDER) ? order : kept;
    int distinct = (int) IntStream.range(0, sigma.size()).filter(i -> !spectrum.repeats(i)).count();
    if (sigma.size() < needed
        || (sigma.size() == order && !part.gramians().mayHaveDistinctValues(distinct, order))) {
      return Optional.empty();
    }
    Values values =
        new Values(
            sigma.stream().map(reals::toRational).toList(),
            kept,
            needed,
            reals.toRational(spectrum.floor()).multiply(BigRational.of(order - sigma.size())),
            spectrum.repeats(kept));
    return oriented(reals, spectrum, part, kept)
        .map(
            vectors -> {
              List<R> own = sigma.subList(0, kept);
              Matrix<R> scale =
                  Vectors.diagonal(
                      reals,
                      own.stream().map(value -> reals.reciprocal(reals.sqrt(value))).toList());
              Matrix<R> diagonal = Vectors.diagonal(reals, own);
              Matrix<R> left =
                  spectrum
                      .weightedFactor()
                      .multiply(vectors.multiply(scale.multiply(scale).multiply(scale)))
                      .transpose();
              return new Basis<>(
                      left,
                      spectrum.factor().multiply(vectors.multiply(scale)),
                      new Gramians<>(diagonal, diagonal),
                      values)
                  .inForm(reals, own, form);
            });
  }

  private static <R> int kept(Reals<R> reals, HankelSpectrum<R> spectrum, Cut cut, int order) {
    if (cut.tolerance().isZero()) {
      return Math.min(cut.order(), order);
    }
    List<R> sigma = spectrum.values();
    // The floor is allowed for, so that a tolerance that equals a bound is met at every precision.
    R room = reals.add(reals.fromRational(cut.tolerance().scaleByPowerOfTwo(-1)), spectrum.floor());
    int kept = sigma.size();
    for (; kept > 0 && reals.compare(sigma.get(kept - 1), room) <= 0; kept--) {
      room = reals.subtract(room, sigma.get(kept - 1));
    }
    while (spectrum.repeats(kept)) {
      kept++;
    }
    return kept;
  }

  private static <E, R> Optional<Matrix<R>> oriented(
      Reals<R> reals, HankelSpectrum<R> spectrum, Part<E> part, int kept) {
    int whole = kept;
    while (spectrum.repeats(whole)) {
      whole++;
    }
    Matrix<R> vectors = spectrum.vectors(whole);
    Matrix<R> columns = spectrum.factor().multiply(vectors);
    Matrix<R> a = Vectors.rounded(reals, part.a());
    Matrix<R> c = Vectors.rounded(reals, part.c());
    Optional<Matrix<R>> turn = Optional.of(Matrix.zero(reals, 0, 0));
    int from = 0;
    for (int to = 1; to <= whole; to++) {
      if (!spectrum.repeats(to)) {
        Matrix<R> group = BlockMatrices.columns(columns, from, to);
        turn =
            turn.flatMap(
                before ->
                    Orientation.of(reals, a, c, group)
                        .map(next -> BlockMatrices.diagonal(before, next)));
        from = to;
      }
    }
    return turn.map(all -> vectors.multiply(BlockMatrices.columns(all, 0, kept)));
  }

  private Basis<R> inForm(Reals<R> reals, List<R> sigma, Form form) {
    if (form == Form.BALANCED || sigma.isEmpty()) {
      return this;
    }
    R mean =
        reals.divide(
            sigma.stream().reduce(reals.zero(), reals::add), reals.fromInteger(sigma.size()));
    List<R> scales =
        sigma.stream()
            .map(
                value ->
                    reals.sqrt(
                        form == Form.MINIMUM_NOISE
                            ? mean
                            : form == Form.INPUT_NORMAL ? value : reals.reciprocal(value)))
            .toList();
    Matrix<R> turn =
        form == Form.MINIMUM_NOISE
            ? equalizing(reals, sigma, mean)
            : Matrix.identity(reals, sigma.size());
    Matrix<R> t = turn.multiply(Vectors.diagonal(reals, scales));
    Matrix<R> inverse =
        Vectors.diagonal(reals, scales.stream().map(reals::reciprocal).toList())
            .multiply(turn.transpose());
    return new Basis<>(
        inverse.multiply(left),
        right.multiply(t),
        new Gramians<>(
            inverse.multiply(gramians.controllability()).multiply(inverse.transpose()),
            t.transpose().multiply(gramians.observability()).multiply(t)),
        values);
  }

  /**
   * Returns an orthogonal U for which U' Σ U has a constant diagonal. Each rotation pairs the one
   * unfinished entry with an untouched value on the other side of the mean, and finishes it.
   */
  private static <R> Matrix<R> equalizing(Reals<R> reals, List<R> sigma, R mean) {
    Deque<Integer> untouched = new ArrayDeque<>(IntStream.range(1, sigma.size()).boxed().toList());
    List<List<R>> columns = new ArrayList<>(Matrix.identity(reals, sigma.size()).rows());
    R noise = reals.multiply(mean, reals.powerOfTen(-reals.digits() / 2));
    int current = 0;
    R excess = reals.subtract(sigma.get(0), mean);
    while (!untouched.isEmpty()) {
      boolean finished = reals.compare(reals.abs(excess), noise) <= 0;
      int other =
          finished || reals.signum(excess) < 0 ? untouched.removeFirst() : untouched.removeLast();
      R own = reals.subtract(sigma.get(other), mean);
      if (!finished) {
        R cosine = reals.sqrt(reals.divide(own, reals.subtract(own, excess)));
        R sine = reals.sqrt(reals.divide(excess, reals.subtract(excess, own)));
        List<R> first = columns.get(current);
        columns.set(
            current,
            Vectors.less(
                reals,
                Vectors.scaled(reals, first, cosine),
                reals.negate(sine),
                columns.get(other)));
        columns.set(
            other,
            Vectors.less(reals, Vectors.scaled(reals, columns.get(other), cosine), sine, first));
      }
      excess = reals.add(excess, own);
      current = other;
    }
    return Matrix.of(reals, columns).transpose();
  }
}
