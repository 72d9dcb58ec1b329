package org.exactsys.examples;

import java.util.ArrayList;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.stability.BilinearMap;
import org.exactsys.stability.JuryTable;
import org.exactsys.stability.RootCounts;
import org.exactsys.stability.RouthTable;
import org.exactsys.stability.Stability;

/** The two stability tests that the lecture works through. */
final class LectureTables {
  static final String SOURCE =
      "Digital Control, lecture 4: Stability of digital control systems (1)";
  static final String STABLE = "(z+0.1)(z+0.3)(z+0.5)(z+0.7)";
  static final String UNSTABLE = "(z+1)(z+2)(z+3)";

  private LectureTables() {}

  static List<Figure> stable() {
    return jury(
        STABLE,
        "stable",
        "1.000000 1.600000 0.860000 0.176000 0.010500",
        "0.999890 1.598152 0.850970 0.159200",
        "0.974542 1.462663 0.596516",
        "0.609416 0.567369",
        "0.081193");
  }

  /** The last pivot is printed as -0.000000. It is exactly zero, since -1 is a root. */
  static List<Figure> unstable() {
    return jury(
        UNSTABLE,
        "unstable",
        "1.000000 6.000000 11.000000 6.000000",
        "-35.000000 -60.000000 -25.000000",
        "-17.142857 -17.142857",
        "-0.000000");
  }

  static List<Figure> byRouth() {
    return List.of(
        Figure.stated(STABLE, "stable", routhVerdict(STABLE)),
        Figure.stated(UNSTABLE, "unstable", routhVerdict(UNSTABLE)));
  }

  private static List<Figure> jury(String formula, String verdict, String... printedRows) {
    Polynomial<BigRational> p = Polynomial.parse(formula);
    List<List<BigRational>> rows = JuryTable.of(p).rows();
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < printedRows.length; i++) {
      figures.add(Figure.rounded("row " + (i + 1), printedRows[i], rows.get(i)));
    }
    figures.add(Figure.stated("verdict", verdict, Stability.discrete(p).outcome()));
    return figures;
  }

  /** Comparing with the degree in z catches a root at -1, which the map sends to infinity. */
  private static String routhVerdict(String formula) {
    Polynomial<BigRational> p = Polynomial.parse(formula);
    RootCounts roots = RouthTable.of(BilinearMap.toHalfPlane(p)).roots().orElseThrow();
    return roots.stable() == p.degree() ? "stable" : "unstable";
  }
}
