package org.exactsys.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarCommandsTest {
  private static final String PLANT =
      "A11 = [0 1; 1 1]; A12 = [0 0; 1 0]; A21 = [1 0; 0 0]; A22 = [0 1; 2 0]; B1 = [0 0; 1 0]; B2"
          + " = [1 0; 0 1]; C1 = [1 0; 0 0]; C2 = [0 0; 1 0];";

  @Test
  void bothConventionsAreReadAndNeverMixedUp() {
    assertThat(Run.of("stability", "--delays", "1 - 0.5z1 - 0.4z2").answer())
        .contains("Verdict: stable");
    assertThat(Run.of("stability", "1 - 0.5Z1^-1 - 0.4/Z2").answer()).contains("Verdict: stable");
    assertThat(Run.of("stability", "1 - 0.5z1 - 0.4z2").refusal()).contains("--delays");
    assertThat(Run.of("stability", "--delays", "z1(2 - z2)").answer())
        .contains("Verdict: unstable", "1/z1 = 0");
    assertThat(Run.of("transfer", "--delays", "z1/(2 - z2)").answer())
        .contains("H(z1, z2) = z2/(2*z1*z2 - z1)");
  }

  @Test
  void anUnstableVerdictHasAWitness() {
    assertThat(Run.of("stability", "--json", "--kind", "bivariate", "[2 -1; -1 0]").answer())
        .contains("'delay1':{'re':'1','im':'0'},'delay2':{'re':'1','im':'0'},'radius':'0'");
    assertThat(Run.of("stability", "--delays", "4 - 6z1 + 3z1^2 + z2/2").answer())
        .contains("1/z1 = 0.875 + 0.4841229182759271106474*I", "within 1e-20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minimal | [1/z1, 1/(z1*z2 - 1/2)]
          minimal | (z1 + 1)/(z1 - sqrt(1/2))
          minimal | z1/z1
          fm1     | 1 + 1/(z1*z2 - z1/3)
          fm2     | z2/(z1*z2 - z1/3 - 1)
          """)
  void modelsChainThroughPipes(String form, String system) {
    String transfer = Run.of("transfer", "--json", system).out();
    String model = Run.withInput(transfer, "realize", "--json", "--form", form, "-").out();
    assertThat(Run.withInput(model, "transfer", "--json", "-").out())
        .endsWith(transfer.substring(transfer.indexOf("\"dimensions\"")));
  }

  @Test
  void minimalityIsClaimedOnlyWhereItIsProved() {
    assertThat(Run.of("realize", "1/(1 - z1^-2/2 - z2^-1/3)").answer())
        .contains("(2, 1), which is minimal");
    assertThat(Run.of("realize", "--json", "[1/z1, 1/(z1*z2); 1/(z1*z2), 1/(z1*z2^2)]").answer())
        .contains("'lowerBound':[1,2],'minimal':null");
  }

  @Test
  void connectionsTellOfAnUnstableModeThatCancels() {
    for (String command : new String[] {"transfer", "realize"}) {
      assertThat(Run.of(command, "--series", "(z1 - 2)/(z1*z2)", "1/(z1 - 2)").answer())
          .contains("an unstable mode is hidden");
      assertThat(Run.of(command, "--series", "(2z1 - 1)/(z1*z2)", "1/(2z1 - 1)").answer())
          .doesNotContain("unstable");
      assertThat(Run.of(command, "--feedback", "-1", "1 + 1/(z1*z2)").failure())
          .contains("ill posed");
      assertThat(Run.of(command, "--matched", "1", "1/(z1*z2)").refusal()).contains("1-D");
    }
    String whole =
        Run.of("realize", "--json", "--form", "given", "--series", "(z1 - 2)/z1", "1/(z1 - 2)")
            .out();
    assertThat(Run.withInput(whole, "stability", "-").answer()).contains("Verdict: unstable");
  }

  @Test
  void connectionsTakeSymbolsAndSeveralChannels() {
    assertThat(Run.of("transfer", "--json", "--feedback", "k", "1/(1 - a/z1 - b/z2)").answer())
        .contains("z1*z2/((k + 1)*z1*z2 - b*z1 - a*z2)", "'k + 1'");
    assertThat(Run.of("realize", "--feedback", "[1 0; 0 2]", PLANT).answer())
        .contains("(2, 2), which is minimal");
    assertThat(Run.of("transfer", "--parallel", "[1/z2, 0]", "[1/z1, 1]").answer())
        .contains("(z1 + z2)/(z1*z2)", "not searched");
  }

  @Test
  void badModelsAreRefusedWithTheSizes() {
    assertThat(Run.of("stability", PLANT.replace("A12 = [0 0; 1 0]", "A12 = [0 0]")).refusal())
        .contains("`A12` is 1 by 2", "2 by 2");
    assertThat(Run.of("stability", "--delays", "(1 + z1 + z2)^101").refusal())
        .contains("limit of 100");
    assertThat(Run.of("gramians", PLANT).failure()).contains("separable");
    assertThat(Run.of("expand", "1/z1").refusal()).contains("1-D");
    assertThat(Run.of("discretize", "parabolic", "--set", "alpha=1,ds=1,dt=1").refusal())
        .contains("beta");
  }

  @Test
  void responsesAndSimulation() {
    assertThat(Run.of("response", "--step", "--json", "--samples", "2", "1/z1 + 1/z2").answer())
        .contains("'samples':[['0','1'],['1','2']]");
    assertThat(
            Run.of(
                    "simulate",
                    "--json",
                    "--input",
                    "[1 0; 0 0]",
                    "--horizontal",
                    "[5; 7]",
                    "A11 = [0]; A12 = [0]; A21 = [0]; A22 = [0]; B1 = [1]; B2 = [1]; C1 = [1]; C2 ="
                        + " [1]")
                .answer())
        .contains("'samples':[['5','8'],['1','0']]");
    assertThat(
            Run.of("reduce", "--order", "1,0", "--json", "--digits", "3", "2/z1 + 1/z2").answer())
        .contains("'horizontal':['2.00'],'vertical':['1.00']", "'A22':[]");
    assertThat(Run.of("discretize", "parabolic", "--set", "alpha=1,beta=1,ds=1,dt=1/4").answer())
        .contains("Verdict: unstable", "for every alpha");
  }

  @Test
  void designsGiveTheLawOrTheObstacle() {
    assertThat(Run.of("place", "--json", "--poles", "z1^3*z2^3", "--compensator", PLANT).answer())
        .contains("'order':[1,1]", "'closedLoop':{'A11'");
    assertThat(Run.of("place", "--poles", "z1^2*z2^2", "--observer", "z1", PLANT).refusal())
        .contains("1 in z1 and 1 in z2");
    assertThat(Run.of("place", "--poles", "z1^2*z2^2 + 1", "--compensator", PLANT).refusal())
        .contains("not separable", "2 in z1 and 2 in z2");
    assertThat(
            Run.of("place", "--json", "--poles", "1 3 2", "--observer", "s + 9", "1/s^2").answer())
        .contains("'K':[['-2','-3']]", "'F':[['-9']]");
    Run stuck = Run.of("place", "--json", "--poles", "s + 1", "-s", "A = [2]; B = [0]; C = [1]");
    assertThat(stuck.failure()).contains("s - 2");
    assertThat(stuck.out()).contains("\"reason\":\"impossible\"");
  }

  @Test
  void matchingAndInverting() {
    assertThat(Run.of("match", "--model", "z1/(z2*(z1 - 1/2))", "z1/(z1*z2 - z1 - 1)").answer())
        .contains("G = z1/(z1 - 1/2)", "unique", "closed loop is");
    assertThat(Run.of("match", "--static", "--model", "1/z1", "1").failure())
        .contains("well-posedness");
    assertThat(Run.of("invert", "--causal", "1/z1 + 1/z2").failure()).contains("weakly causal");
    assertThat(Run.of("invert", "--json", "--recover", "[0 1 2; 1 5 4]", "1/z1 + 1/z2").answer())
        .contains("'recovered':[['0','1'],['0','3']]");
  }

  @Test
  void oneSymbolHasARangeAndMoreNeedValues() {
    String two = "1 - a*z1 - k*z2";
    for (String command : new String[] {"range", "stability"}) {
      assertThat(Run.of(command, "--delays", "--set", "a=1/9", two).answer())
          .contains("-8/9 < k < 8/9");
      assertThat(Run.of(command, "--delays", two).refusal()).contains("--set a=...");
    }
    assertThat(Run.of("range", "--delays", "--for", "b", two).refusal()).contains("has a, k");
    assertThat(Run.of("range", "--loop", "1/(z1*z2 - 2)").refusal()).contains("--loop");
  }

  @Test
  void aMarginAndAWordLengthNeedAStableFilter() {
    assertThat(Run.of("margin", "--json", "--direction", "1/z2", "4 - 2/z1 - 1/z2").answer())
        .contains("'low':'-1','high':'3','margin':'1'");
    assertThat(Run.of("margin", "--direction", "1/z2", "1 - 2/z1").failure()).contains("unstable");
    assertThat(Run.of("margin", "--weights", "1", "2 - 1/z1").refusal()).contains("--direction");
    assertThat(Run.of("wordlength", "--json", "--delays", "1 - 0.49z1 - 0.5z2").answer())
        .contains("'safe':6", "'q5':'unstable'");
    assertThat(Run.of("wordlength", "1 - 2/z1").failure()).contains("no word length");
    assertThat(Run.of("wordlength", PLANT).refusal()).contains("--as");
  }

  @Test
  void notesSayWhatIsKnownOfAnUnstableDesign() {
    assertThat(Run.of("invert", "1/z1 + 1/(9*z2)").answer())
        .contains("inverse is unstable", "with --transposed", "that inverse is stable");
    assertThat(Run.of("invert", "--transposed", "1/z1 + 1/(9*z2)").answer())
        .contains("u(i - 1, j)", "xv(i-1, j+1)", "inverse is stable", "no realization has less");
    assertThat(
            Run.of(
                    "invert",
                    "--transposed",
                    "--json",
                    "--recover",
                    "[0 1; 1 5; 2 4]",
                    "1/z1 + 1/z2")
                .answer())
        .contains("'recovered':[['0','0'],['1','3']]");
    assertThat(Run.of("match", "--model", "1/z1", "[(z2-2)/(z1*z2), (z2-2)/(z1*z2^2)]").answer())
        .contains("loop is unstable", "does not prove");
    assertThat(Run.of("match", "--model", "1/z1", "(z2-2)/(z1*z2)").answer())
        .contains("only law in z2");
  }

  @Test
  void aFornasiniMarchesiniModelRunsFromItsEdges() {
    String model =
        "{\"model\": \"fm2\", \"A1\": [[2]], \"A2\": [[3]], \"B1\": [[0]], \"B2\": [[0]], \"C\":"
            + " [[1]]}";
    String rest = "[0 0; 0 0]";
    assertThat(
            Run.of(
                    "simulate",
                    "--json",
                    "--input",
                    rest,
                    "--vertical",
                    "1 5",
                    "--horizontal",
                    "1 7",
                    model)
                .answer())
        .contains("[['1','7'],['5','31']]");
    assertThat(Run.of("simulate", "--json", "--input", rest, "--horizontal", "1 7", model).answer())
        .contains("[['1','7'],['0','21']]");
    assertThat(
            Run.of("simulate", "--input", rest, "--vertical", "2 5", "--horizontal", "1 7", model)
                .refusal())
        .contains("x(0, 0)");
  }

  @Test
  void theGainIsAHeatMap(@TempDir Path folder) throws IOException {
    Path picture = folder.resolve("gain.svg");
    assertThat(
            Run.of("frequency", "--plot", picture.toString(), "-1/(1 - z1^-1/2 - z2^-1/4)")
                .answer())
        .contains("stable", "DC gain: 4 (12.04120 dB)");
    assertThat(Files.readString(picture)).contains("13 dB");
    assertThat(Run.of("frequency", "--json", "(z1 - 1)*z2/(2*z1*z2 - z1 - z2)").answer())
        .contains("'dcGain':null");
  }

  @Test
  void rangeSaysHowToConnectFirst() {
    String plant = "1/(z1*z2 - 1/2)";
    assertThat(Run.of("range", "--feedback", "k", plant).refusal())
        .contains("realize --form given --json --series C --feedback K INPUT | exactsys range -");
    String loop = Run.of("realize", "--form", "given", "--json", "--feedback", "k", plant).out();
    assertThat(Run.withInput(loop, "range", "-").answer()).contains("-1/2 < k < 3/2");
  }

  @Test
  void twoTablesAreAFiltersNumeratorAndDenominator() {
    String filter = "b = [1 1]; a = [2 0; -1 0]";
    for (String convention : List.of("-z", "--delays")) {
      assertThat(Run.of("transfer", "--kind", "bivariate", convention, filter).answer())
          .contains("from `b` and `a`", "H(z1, z2) = (z1*z2 + z1)/(2*z1*z2 - z2)");
    }
    assertThat(Run.of("transfer", "--kind", "bivariate", "b = [1 1]; a = [0 0]").refusal())
        .contains("denominator is zero");
  }
}
