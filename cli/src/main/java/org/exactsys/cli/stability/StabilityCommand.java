package org.exactsys.cli.stability;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsys.algebra.Polynomial;
import org.exactsys.cli.command.DigitsOption;
import org.exactsys.cli.command.InputOptions;
import org.exactsys.cli.command.PlotOption;
import org.exactsys.cli.command.SampledLoopOptions;
import org.exactsys.cli.command.Subcommand;
import org.exactsys.cli.margin.ConditionsCommand;
import org.exactsys.cli.margin.RangeReport;
import org.exactsys.cli.output.Answer;
import org.exactsys.cli.output.Digits;
import org.exactsys.cli.output.Report;
import org.exactsys.cli.plot.Picture;
import org.exactsys.cli.plot.RootPictures;
import org.exactsys.core.Rounding;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.model.Assessment;
import org.exactsys.io.model.BoxSweep;
import org.exactsys.io.model.DeadTime;
import org.exactsys.io.model.DelayAssessment;
import org.exactsys.io.model.Family;
import org.exactsys.io.model.FreeSymbols;
import org.exactsys.io.model.Holding;
import org.exactsys.io.model.JudgedRoots;
import org.exactsys.io.model.Model;
import org.exactsys.io.model.PlanarAssessment;
import org.exactsys.io.model.Sweep;
import org.exactsys.io.value.BadInput;
import org.exactsys.io.value.Subject;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.delay.DelayVerdict;
import org.exactsys.stability.margin.ParameterBox;
import org.exactsys.stability.margin.ToleranceVerdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say whether a system is stable, and count its roots.",
    footer = {
      "",
      "Examples:",
      "  exactsys stability \"s^3 + 3s^2 + 4s + 2\"",
      "  exactsys stability -z --as q15 \"1 -1.9938 0.9938\"",
      "  exactsys stability --within a=2+-10%%,b=1..2 \"s^3 + a*s^2 + b*s + 1\""
    })
public final class StabilityCommand extends Subcommand {
  private static final int MAX_PLOTTED = 200;

  @Mixin SampledLoopOptions hold = new SampledLoopOptions();
  @Mixin PlotOption plot = new PlotOption();
  @Mixin InputOptions options = new InputOptions();

  @Mixin DigitsOption precision = new DigitsOption();

  @Option(names = "--require", order = 1, description = "Exit with status 1 unless it is stable.")
  boolean require;

  @Option(names = "--each", order = 2, description = "Read a polynomial from each line.")
  boolean each;

  @Option(
      names = "--within",
      order = 3,
      paramLabel = "BOX",
      description = "Prove a whole box of parameters stable, as in R=900..1100,C=1e-6+-5%%.")
  List<String> within = new ArrayList<>();

  @Option(
      names = "--loop",
      order = 4,
      description = "With --within: INPUT is an open loop under negative unit feedback.")
  boolean loop;

  @Override
  protected Answer answer(InputStream standardInput) throws IOException {
    if (!within.isEmpty()) {
      return inBox(standardInput);
    }
    if (loop) {
      throw new BadInput("--loop goes with --within; to close a loop without it, use --feedback 1");
    }
    return atValues(standardInput);
  }

  private Report inBox(InputStream standardInput) {
    plot.refuseIf(true, "--within");
    if (each) {
      throw new BadInput("--within takes one system, and so not --each");
    }
    ParameterBox box =
        InputOptions.naming("--within", () -> ParameterBox.parse(String.join(",", within)));
    Digits digits = new Digits(precision.forFigures(false));
    if (digits.count() > ToleranceVerdict.MAX_DIGITS) {
      throw new BadInput(
          "--digits is past the limit of " + ToleranceVerdict.MAX_DIGITS + " for --within");
    }
    Reading reading = hold.apply(options.readRounded(standardInput), standardInput);
    BoxSweep sweep = BoxSweep.of(reading, box, loop ? JudgedRoots.LOOP : JudgedRoots.POLES);
    Report report = new ToleranceReport(digits).of(reading, sweep, loop);
    return require && !sweep.verdict().isStable()
        ? report.fail("--require failed, since a point of the box is not stable")
        : report;
  }

  private Answer atValues(InputStream standardInput) throws IOException {
    plot.refuseIf(each, "--each");
    if (each && (hold.period().isPresent() || hold.connects())) {
      throw new BadInput("--each reads polynomials, which take no hold and no controller");
    }
    if (each) {
      return new LineVerdicts(options, style(), require).of(options.source(standardInput));
    }
    Optional<Assessment> plain =
        hold.period().isEmpty() && !hold.connects()
            ? options.assessIfPlain(standardInput)
            : Optional.empty();
    return plain.isPresent()
        ? report(plain.get(), () -> picture(options.read(standardInput), null))
        : ofOne(options.read(standardInput), standardInput);
  }

  private Report ofOne(Reading reading, InputStream standardInput) {
    Supplier<Reading> held =
        Suppliers.memoize(() -> hold.apply(reading.rounded(options.rounding()), standardInput));
    if (!(hold.connects() ? held.get() : reading).subject().parameters().isEmpty()) {
      return inSymbols(held.get());
    }
    if (hold.period().isEmpty() && DeadTime.occursIn(hold.connects() ? held.get() : reading)) {
      return report(DelayAssessment.of(hold.apply(reading, standardInput), options.rounding()));
    }
    if (hold.period().isPresent() || hold.connects()) {
      return report(
          hold.connects()
              ? Assessment.of(held.get(), null)
              : Holding.assess(reading, hold.period().orElseThrow(), options.rounding()),
          () -> picture(held.get(), null));
    }
    if (reading.subject() instanceof Subject.Planar) {
      plot.refuseIf(true, "a 2-D verdict");
      PlanarAssessment planar =
          PlanarAssessment.of(reading.rounded(options.rounding()), options.delays);
      return required(
          VerdictReport.add(planar, new Report(), style()),
          planar.verdict().isStable(),
          planar.verdict());
    }
    return report(
        Assessment.of(reading, options.rounding()), () -> picture(reading, options.rounding()));
  }

  /** Answers as range does for one symbol, and as conditions does for several. */
  private Report inSymbols(Reading reading) {
    FreeSymbols symbols = FreeSymbols.of(List.of(reading.withoutCompanions()));
    if (require) {
      throw new BadInput(
          "--require needs one verdict, but that depends on "
              + String.join(", ", symbols.names())
              + "; give values with --set"
              + (reading.subject() instanceof Subject.Planar
                  ? ""
                  : ", or intervals with --within"));
    }
    if (reading.subject() instanceof Subject.Planar) {
      plot.refuseIf(true, "a 2-D verdict");
      return new RangeReport(precision.digits(), json)
          .ofPlanar(reading, List.of(), options.delays)
          .put("symbols", symbols.names());
    }
    plot.refuseIf(true, "a verdict in symbols; 'range' has one");
    if (symbols.names().size() > 1) {
      return ConditionsCommand.report(reading, Family.of(reading), List.of());
    }
    String name = symbols.names().get(0);
    return new RangeReport(precision.digits(), json)
        .of(reading, Sweep.of(reading, name), name, "")
        .put("symbols", symbols.names())
        .notes(symbols.notes());
  }

  private Report report(DelayAssessment assessment) {
    plot.refuseIf(true, "a delay");
    DelayVerdict verdict = assessment.verdict();
    return required(VerdictReport.add(assessment, new Report()), verdict.isStable(), verdict);
  }

  private Report report(Assessment assessment, Supplier<Picture> picture) {
    Report report = VerdictReport.of(assessment, List.of());
    plot.draw(report, picture);
    return required(report, assessment.verdict().isStable(), assessment.verdict());
  }

  private Report required(Report report, boolean stable, Object verdict) {
    return require && !stable ? report.fail("--require failed, since it is " + verdict) : report;
  }

  private static Picture picture(Reading reading, @Nullable Rounding rounding) {
    return picture(Model.of(reading, rounding), reading.domain());
  }

  private static <E> Picture picture(Model<E> model, TimeDomain domain) {
    Polynomial<E> poles = model.characteristic(MAX_PLOTTED);
    Polynomial<E> zeros = model.zeros().orElse(poles.pow(0));
    Model.requireDegree(zeros.degree(), MAX_PLOTTED);
    return RootPictures.poles(poles, zeros, domain);
  }
}
