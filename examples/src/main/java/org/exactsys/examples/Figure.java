package org.exactsys.examples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.core.BigRational;

/**
 * One result, as a source prints it and as exactsys finds it.
 *
 * @param label what the result is
 * @param printed the source's figure
 * @param exact the exact figure
 * @param agrees whether the two agree to the digits that are printed
 */
public record Figure(String label, String printed, String exact, boolean agrees) {
  static Figure stated(String label, String printed, Object exact) {
    return new Figure(label, printed, exact.toString(), printed.equals(exact.toString()));
  }

  /** Compares decimals that the source rounded, given with a space between them. */
  static Figure rounded(String label, String printed, List<BigRational> exact) {
    List<BigDecimal> decimals = Arrays.stream(printed.split(" ", -1)).map(BigDecimal::new).toList();
    boolean agrees = decimals.size() == exact.size();
    for (int i = 0; agrees && i < exact.size(); i++) {
      BigRational error = BigRational.from(decimals.get(i)).subtract(exact.get(i)).abs();
      // A whole number is printed as exact.
      BigRational unit =
          decimals.get(i).scale() == 0 ? BigRational.ZERO : BigRational.from(decimals.get(i).ulp());
      agrees = error.scaleByPowerOfTwo(1).compareTo(unit) <= 0;
    }
    return new Figure(
        label,
        printed,
        exact.stream().map(BigRational::toString).collect(Collectors.joining(" ")),
        agrees);
  }

  /** Compares a decimal that the source cut off, or rounded, with an algebraic number. */
  static Figure cut(String label, String printed, RealAlgebraic exact) {
    BigDecimal decimal = new BigDecimal(printed);
    boolean agrees =
        Stream.of(RoundingMode.DOWN, RoundingMode.HALF_EVEN)
            .anyMatch(
                mode ->
                    exact
                            .toBigDecimal(new MathContext(decimal.precision(), mode))
                            .compareTo(decimal)
                        == 0);
    return new Figure(
        label,
        printed,
        exact
            + (exact.rational().isPresent()
                ? ""
                : " = " + exact.toBigDecimal(new MathContext(10)) + "..."),
        agrees);
  }

  /** Compares with a result that is itself rounded, to more digits. */
  static Figure decimals(String label, String printed, List<BigDecimal> found) {
    return new Figure(
        label,
        printed,
        found.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" ")),
        rounded(label, printed, found.stream().map(BigRational::from).toList()).agrees());
  }
}
