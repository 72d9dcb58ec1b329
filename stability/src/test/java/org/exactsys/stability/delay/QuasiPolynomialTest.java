package org.exactsys.stability.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.EqualsTester;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.constant.RealConstant;
import org.exactsys.core.BigRational;
import org.exactsys.stability.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuasiPolynomialTest {
  private static QuasiPolynomial<BigRational> of(String direct, String delayed) {
    return QuasiPolynomial.of(Polynomial.parse(direct), Polynomial.parse(delayed));
  }

  private static DelayVerdict verdict(String direct, String delayed, String delay) {
    return of(direct, delayed).verdict(BigRational.parse(delay));
  }

  private static DelayVerdict withPi(String direct, String delayed, String delay) {
    return QuasiPolynomial.of(
            Polynomial.parse(direct, RealConstant.FIELD),
            Polynomial.parse(delayed, RealConstant.FIELD))
        .verdict(RealConstant.parse(delay));
  }

  private static String summary(DelayVerdict verdict) {
    return verdict.outcome()
        + " "
        + verdict.unstableRoots().orElseThrow()
        + " "
        + verdict.boundaryRoots().orElseThrow();
  }

  @Property(seed = "16", tries = 40)
  void aDelayedIntegratorLosesAPairEachTurn(
      @ForAll @IntRange(min = 1, max = 50) int gain,
      @ForAll @IntRange(min = 1, max = 400) int tenths) {
    long pairs = (long) Math.floor(gain * tenths / (20 * Math.PI) + 0.75);
    assertThat(verdict("s", "" + gain, tenths + "/10").unstableRoots())
        .contains(BigInteger.valueOf(2 * pairs));
  }

  @Property(seed = "17", tries = 40)
  void theIntervalsAgreeWithTheVerdicts(
      @ForAll @IntRange(min = -3, max = 9) int damping,
      @ForAll @IntRange(min = -9, max = 9) int gain,
      @ForAll @IntRange(min = 1, max = 150) int tenths) {
    QuasiPolynomial<BigRational> function = of("s^2 + (" + damping + ")/23*s + 1", gain + "/11");
    BigRational delay = BigRational.of(tenths, 10);
    assertThat(function.stableDelays().stream().anyMatch(each -> each.contains(delay)))
        .isEqualTo(function.verdict(delay).isStable());
  }

  @Test
  void stabilityReturns() {
    assertThat(of("s^2 + s/10 + 1", "1/2").stableDelays())
        .map(each -> each.high().toBigDecimal(10).toString())
        .containsExactly("0.2020347680", "5.358211961");
    assertThat(of("s + 2", "1").stableDelays()).hasToString("[(0, inf)]");
    assertThat(of("s + 2", "0").stableDelays()).hasToString("[(0, inf)]");
  }

  @Test
  void aHugeDelayIsCountedAtOnce() {
    assertThat(summary(verdict("s", "1", "1e20"))).isEqualTo("unstable 31830988618379067154 0");
  }

  @Test
  void rootsOnTheAxisWithoutDelayLeaveIt() {
    assertThat(summary(verdict("s^2 + 2", "-1", "0"))).isEqualTo("marginal 0 2");
    assertThat(summary(verdict("s^2 + 2", "-1", "1/100"))).isEqualTo("stable 0 0");
    assertThat(summary(verdict("s^2", "1", "1/100"))).isEqualTo("unstable 2 0");
    // The double pair of (s^2 + 1)^2 splits to both sides.
    assertThat(summary(verdict("s^4 + 2s^2", "1", "1/100"))).isEqualTo("unstable 2 0");
  }

  @Test
  void crossingsAtTheSameDelayLeaveNoInterval() {
    assertThat(of("s^2 + 5/2", "3/2").stableDelays()).isEmpty();
  }

  @Test
  void aRealRootPassesThroughTheFixedOne() {
    assertThat(summary(verdict("s - 1", "1", "1/2"))).isEqualTo("marginal 0 1");
    assertThat(summary(verdict("s - 1", "1", "1"))).isEqualTo("unstable 0 2");
    assertThat(summary(verdict("s - 1", "1", "2"))).isEqualTo("unstable 1 1");
    assertThat(summary(verdict("s^2 - 2s + 2", "-2", "1"))).isEqualTo("unstable 0 3");
    assertThat(of("s - 1", "1").stableDelays()).isEmpty();
  }

  @Test
  void aCommonFactorKeepsItsRoots() {
    assertThat(summary(verdict("(s^2 + 1)s", "s^2 + 1", "1"))).isEqualTo("marginal 0 2");
    assertThat(summary(verdict("(s - 1)s", "s - 1", "2"))).isEqualTo("unstable 3 0");
    assertThat(of("(s - 1)s", "s - 1").stableDelays()).isEmpty();
    assertThat(of("(s - 1)s", "s - 1")).hasToString("s^2 - s + (s - 1)*exp(-T*s)");
  }

  @Test
  void farRootsDecideTheNeutralAndAdvancedTypes() {
    assertThat(verdict("2s + 1", "s", "1").isStable()).isTrue();
    assertThat(verdict("1", "s", "1").farRoots()).isEqualTo(DelayVerdict.FarRoots.UNSTABLE);
    assertThat(verdict("s + 1", "2s", "1").unstableRoots()).isEmpty();
    assertThat(verdict("s + 1", "s + 2", "1").describeRoots()).contains("many right");
    assertThat(verdict("s + 1", "s", "1").describeRoots()).contains("near");
    assertThat(verdict("s + 1", "s", "1").outcome()).isEqualTo(Verdict.Outcome.UNSTABLE);
    assertThat(verdict("s + 1", "1 - s", "1").outcome()).isEqualTo(Verdict.Outcome.MARGINAL);
    assertThat(of("s + 1", "s").stableDelays()).isEmpty();
  }

  @Test
  void algebraShowsThatADelayWithPiIsAtACrossing() {
    assertThat(summary(withPi("s", "1", "pi/2"))).isEqualTo("marginal 0 2");
    assertThat(withPi("s", "pi/2", "1"))
        .isEqualTo(withPi("s + 1", "2", "2*pi/sqrt(27)"))
        .hasSameHashCodeAs(withPi("s", "1", "pi/2"));
    assertThat(summary(withPi("s", "1", "5*pi/2"))).isEqualTo("unstable 2 2");
    assertThat(withPi("s(s^2 + 1)", "s^2 + 1", "pi/2").toString()).contains("repeated");
  }

  @Test
  void aTouchChangesNoCount() {
    assertThat(summary(withPi("s^2 + s + 1", "s", "pi"))).isEqualTo("marginal 0 2");
    assertThat(verdict("s^2 + s + 1", "s", "4").describeRoots()).startsWith("0 right");
    assertThatIllegalArgumentException()
        .isThrownBy(of("s^2 + s + 1", "s")::stableDelays)
        .withMessageContaining("~3.141592654 + n*~6.283185307");
  }

  /** Roots of s² - as + 1 - as exp(-Ts) touch at ±i, and do so from the right if aT is below 2. */
  @Test
  void rootsOnTheAxisAreNotCountedOnTheSideTheyCameFrom() {
    assertThat(summary(withPi("s^2 - s + 1", "-s", "pi"))).isEqualTo("unstable 2 2");
    assertThat(summary(withPi("s^2 - s/2 + 1", "-s/2", "pi"))).isEqualTo("marginal 0 2");
    // Pairs went to the right at 0 and 2π/3, and one now returns at ±i.
    assertThat(summary(withPi("s^2 + 5", "4", "pi"))).isEqualTo("unstable 2 2");
  }

  @Test
  void badInputIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> of("0", "0"));
    assertThatIllegalArgumentException().isThrownBy(() -> verdict("s", "1", "-1"));
    assertThatIllegalArgumentException()
        .isThrownBy(of("s^2 + 1", "-1e-9")::stableDelays)
        .withMessageContaining("limit");
  }

  /** For s + a + b exp(-Ts), the roots cross where ωT is the angle of -b/(a + iω). */
  @ParameterizedTest
  @CsvSource({
    "sqrt(3), 2, 5*pi/6, 0",
    "1, sqrt(2), 3*pi/4, 0",
    "1/sqrt(3), 2/sqrt(3), 2*pi/3, 0",
    "-1/sqrt(3), 2/sqrt(3), pi/3, 0",
    "-1, sqrt(2), pi/4, 0",
    "-sqrt(3), 2, pi/6, 0",
    "sqrt(3), -2, 11*pi/6, 1",
    "0, -1, 3*pi/2, 1",
    "-1, -sqrt(2), 5*pi/4, 1"
  })
  void crossingsAtSimpleAnglesAreExact(String a, String b, String delay, int unstable) {
    assertThat(withPi("s + (" + a + ")", b, delay).describeRoots())
        .isEqualTo(unstable + " right of the imaginary axis, 2 on it");
  }

  @ParameterizedTest
  @CsvSource({
    "s + 2, 1, stable: every root lies left",
    "s - 2, 1, unstable: 1 root lies right",
    "s, 2, unstable: 2 roots lie right",
    "s + 1, -1, marginal: no root lies right",
    "s - 1, 1, unstable: a root on the imaginary axis is repeated",
    "s(s + 1), -s, unstable: a root on the imaginary axis is repeated",
    "1, s, unstable: the delayed part has the higher degree",
    "s, 2s + 1, unstable: the delayed part is the larger",
    "s - 1, s + 1, unstable: both parts are equally large",
    "s - 1, 0, unstable: 1 root lies in the right"
  })
  void theReasonNamesWhatDecides(String direct, String delayed, String words) {
    DelayVerdict verdict = verdict(direct, delayed, "1");
    assertThat(verdict.toString()).startsWith(words).endsWith(": " + verdict.reason());
  }

  @Test
  void verdictsAreEqualWhenOutcomeAndCountsAre() {
    new EqualsTester()
        .addEqualityGroup(verdict("s + 2", "1", "1"), verdict("s", "1", "0"))
        .addEqualityGroup(verdict("s - 2", "1", "1"))
        .addEqualityGroup(verdict("s", "2", "1"))
        .addEqualityGroup(verdict("s + 1", "-1", "1"))
        .addEqualityGroup(verdict("s^2", "1", "0"))
        .addEqualityGroup(verdict("s^2", "0", "0"))
        .addEqualityGroup(verdict("1", "s", "1"))
        .addEqualityGroup(verdict("s + 1", "s", "1"))
        .testEquals();
    assertThat(verdict("s", "2", "1").hashCode()).isNotEqualTo(verdict("s", "1", "1").hashCode());
    assertThat(verdict("1", "s", "1").boundaryRoots()).isEmpty();
  }

  @Test
  void aMissingPartLeavesAPolynomial() {
    assertThat(of("0", "s + 1").stableDelays()).hasToString("[(0, inf)]");
    assertThat(of("s - 2", "1").stableDelays()).isEmpty();
  }
}
