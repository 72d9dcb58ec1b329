package org.exactsys.cli.output;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsys.algebra.Matrix;
import org.exactsys.cli.input.PlanarForm;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.realization.roesser.FornasiniMarchesini;
import org.exactsys.realization.roesser.Roesser;
import org.exactsys.realization.roesser.System2D;
import org.exactsys.realization.roesser.TransferMatrix2D;
import org.exactsys.stability.bivariate.BivariateVerdict;
import org.exactsys.stability.bivariate.Witness;

/** Adds 2-D systems and their verdicts to a report. */
public record Documents2D(Documents documents) {
  /** Adds a system in the form that it has. */
  public <E> void add(System2D<E> system) {
    if (system instanceof TransferMatrix2D<E> transfer) {
      documents.report().put("dimensions", 2);
      documents.addFormulas("transfer", "H", "(z1, z2)", transfer.entries());
      return;
    }
    if (system instanceof FornasiniMarchesini) {
      documents.report().put("model", system instanceof FornasiniMarchesini.First ? "fm1" : "fm2");
    }
    blocks(system).forEach((key, block) -> documents.add(key, key, block));
  }

  /** Returns the matrices of a model by their keys. */
  public static <E> Map<String, Matrix<E>> blocks(System2D<E> system) {
    if (system instanceof FornasiniMarchesini.First<E> m) {
      return named(PlanarForm.FM1, List.of(m.a0(), m.a1(), m.a2(), m.b(), m.c(), m.d()));
    }
    if (system instanceof FornasiniMarchesini.Second<E> m) {
      return named(PlanarForm.FM2, List.of(m.a1(), m.a2(), m.b1(), m.b2(), m.c(), m.d()));
    }
    Roesser<E> m = system.roesser();
    return named(
        PlanarForm.ROESSER,
        List.of(
            m.a(1, 1),
            m.a(1, 2),
            m.a(2, 1),
            m.a(2, 2),
            m.b(1),
            m.b(2),
            m.c(1),
            m.c(2),
            m.matrices().d()));
  }

  /** Adds a verdict under a label, with a zero if it is unstable. */
  public void addVerdict(String label, BivariateVerdict verdict) {
    Report report = documents.report();
    String outcome = verdict.isStable() ? "stable" : "unstable";
    report
        .put("verdict", outcome)
        .line("Verdict: " + label + outcome)
        .entry("Reason", verdict.reason());
    verdict
        .witness()
        .ifPresent(
            zero -> {
              report.put(
                  "witness",
                  Json.object(
                      "delay1",
                      point(zero.first(), zero),
                      "delay2",
                      point(zero.second(), zero),
                      "radius",
                      zero.radius(),
                      "exact",
                      zero.isExact()));
              report
                  .line("Zero:    1/z1 = " + text(zero.first(), zero))
                  .more("1/z2 = " + text(zero.second(), zero));
              if (!zero.isExact()) {
                report.more(
                    "each part proved to within "
                        + Digits.decimal(
                            zero.radius().toBigDecimal(new MathContext(1, RoundingMode.UP))));
              }
            });
  }

  private static Object point(BigComplex z, Witness zero) {
    return Json.object("re", part(z.real(), zero), "im", part(z.imaginary(), zero));
  }

  private static String text(BigComplex z, Witness zero) {
    return RootValue.joined(part(z.real(), zero), part(z.imaginary(), zero));
  }

  /** The centre of a box is a decimal. */
  private static String part(BigRational value, Witness zero) {
    return zero.isExact()
        ? value.toString()
        : Digits.decimal(value.toBigDecimal(MathContext.UNLIMITED));
  }

  private static <E> Map<String, Matrix<E>> named(PlanarForm form, List<Matrix<E>> matrices) {
    Map<String, Matrix<E>> blocks = new LinkedHashMap<>();
    form.keys().forEach(key -> blocks.put(key, matrices.get(blocks.size())));
    return blocks;
  }
}
