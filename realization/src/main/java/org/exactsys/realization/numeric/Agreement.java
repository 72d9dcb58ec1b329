package org.exactsys.realization.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.realization.StateSpace;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;

/** Compares the results at two precisions, and rounds the finer to the digits that both have. */
record Agreement(Plan.Draft coarse, Plan.Draft fine, int digits) {
  /** What shrinks by so many digits when the precision grows is noise around zero. */
  private static final int NOISE_DIGITS = 8;

  Optional<Rounded> result() {
    List<List<BigDecimal>> hankel = new ArrayList<>();
    BigRational tail = BigRational.ZERO;
    for (int i = 0; i < fine.values().size(); i++) {
      Basis.Values before = coarse.values().get(i);
      Basis.Values after = fine.values().get(i);
      List<BigDecimal> agreed =
          IntStream.range(0, Math.min(before.resolved().size(), after.resolved().size()))
              .takeWhile(
                  k ->
                      isSmall(
                          before.resolved().get(k).subtract(after.resolved().get(k)),
                          after.resolved().get(k)))
              .mapToObj(k -> significant(after.resolved().get(k)))
              .toList();
      if (before.kept() != after.kept()
          || agreed.size() < after.needed()
          || !isSmall(
              before.tail().subtract(after.tail()).abs().add(after.unresolved()), after.tail())) {
        return Optional.empty();
      }
      hankel.add(
          agreed.stream()
              .flatMap(value -> Collections.nCopies(fine.copies(), value).stream())
              .toList());
      tail = tail.add(after.tail());
    }
    BigDecimal errorBound = significant(tail.scaleByPowerOfTwo(1));
    return system().flatMap(system -> checked(system, hankel, errorBound));
  }

  private Optional<Rounded> checked(
      StateSpace<BigRational> system, List<List<BigDecimal>> hankel, BigDecimal errorBound) {
    List<Integer> orders =
        fine.values().stream().map(values -> values.kept() * fine.copies()).toList();
    Optional<BigRational> residual =
        system.domain() == TimeDomain.DISCRETE && errorBound.signum() > 0
            ? Optional.empty()
            : Optional.of(
                Collections.max(
                    List.of(
                        residual(system, fine.gramians().controllability(), orders),
                        residual(system.dual(), fine.gramians().observability(), orders))));
    // Each entry of the residual sums at most this many products, each of up to two rounded
    // numbers.
    int terms = (system.order() + 1) * (system.order() + 1) + system.inputs() + system.outputs();
    if (residual.isPresent()
        && residual
                .get()
                .compareTo(BigRational.of(10).pow(1 - digits).multiply(BigRational.of(2L * terms)))
            > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Rounded(
            system,
            digits,
            orders,
            List.copyOf(hankel),
            errorBound,
            Stability.of(system.a(), system.domain()),
            residual.map(size -> size.toBigDecimal(new MathContext(2, RoundingMode.UP))),
            fine.values().stream().anyMatch(Basis.Values::splits)));
  }

  /** In two dimensions the equations hold only within each part. */
  private static BigRational residual(
      StateSpace<BigRational> s, Matrix<BigRational> gramian, List<Integer> orders) {
    Matrix<BigRational> half = s.a().multiply(gramian);
    boolean discrete = s.domain() == TimeDomain.DISCRETE;
    Matrix<BigRational> rest =
        s.b()
            .multiply(s.b().transpose())
            .add(
                discrete
                    ? half.multiply(s.a().transpose()).subtract(gramian)
                    : half.add(half.transpose()));
    BigRational a = largest(s.a());
    BigRational size =
        largest(s.b())
            .pow(2)
            .add(largest(gramian).multiply(discrete ? a.pow(2).add(BigRational.ONE) : a));
    int split = orders.get(0);
    return size.isZero()
        ? size
        : largest(
                Matrix.of(
                    BigRational.FIELD,
                    s.order(),
                    s.order(),
                    (i, j) -> (i < split) == (j < split) ? rest.get(i, j) : BigRational.ZERO))
            .divide(size);
  }

  private Optional<StateSpace<BigRational>> system() {
    List<Matrix<BigRational>> agreed =
        Stream.<Function<StateSpace<BigRational>, Matrix<BigRational>>>of(
                StateSpace::a, StateSpace::b, StateSpace::c, StateSpace::d)
            .flatMap(
                part -> matrix(part.apply(coarse.system()), part.apply(fine.system())).stream())
            .toList();
    return agreed.size() < 4
        ? Optional.empty()
        : Optional.of(
            new StateSpace<>(
                agreed.get(0),
                agreed.get(1),
                agreed.get(2),
                agreed.get(3),
                fine.system().domain()));
  }

  private Optional<Matrix<BigRational>> matrix(
      Matrix<BigRational> before, Matrix<BigRational> after) {
    BigRational largest = largest(after);
    if (largest.multiply(BigRational.of(10).pow(NOISE_DIGITS)).compareTo(largest(before)) <= 0) {
      return Optional.of(after.scale(BigRational.ZERO));
    }
    BigRational unit = BigRational.from(significant(largest).ulp());
    BigRational half = BigRational.of(1, 2);
    return Optional.of(after)
        .filter(unused -> isSmall(largest(after.subtract(before)), largest))
        .map(
            matrix ->
                matrix.map(
                    BigRational.FIELD,
                    x -> BigRational.of(x.divide(unit).add(half).floor()).multiply(unit)));
  }

  private boolean isSmall(BigRational difference, BigRational size) {
    return difference.abs().multiply(BigRational.of(10).pow(digits + 1)).compareTo(size) <= 0;
  }

  private BigDecimal significant(BigRational value) {
    BigDecimal rounded = value.toBigDecimal(new MathContext(digits));
    return value.isZero()
        ? BigDecimal.ZERO
        : rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  private static BigRational largest(Matrix<BigRational> m) {
    return m.rows().stream()
        .flatMap(List::stream)
        .map(BigRational::abs)
        .max(Comparator.naturalOrder())
        .orElse(BigRational.ZERO);
  }
}
