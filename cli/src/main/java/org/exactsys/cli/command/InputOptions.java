package org.exactsys.cli.command;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsys.core.Rounding;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.model.Assessment;
import org.exactsys.io.model.PlainLines;
import org.exactsys.io.source.Source;
import org.exactsys.io.value.BadInput;
import org.exactsys.io.value.Hints;
import org.exactsys.io.value.Kind;
import org.exactsys.io.value.PlanarForm;
import org.exactsys.io.value.Subject;
import org.exactsys.realization.NotRealizableException;
import org.exactsys.stability.TimeDomain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** INPUT, and the options that say how to read it. */
public final class InputOptions extends SetOption {
  public static final String HELP = "A file, - for standard input, or the text itself.";

  @Option(
      names = "-z",
      order = 10,
      description = "Discrete time: stable roots lie inside the unit circle.")
  boolean discrete;

  @Option(
      names = "-s",
      order = 11,
      description = "Continuous time: stable roots lie in the left half-plane.")
  boolean continuous;

  @Option(
      names = "--as",
      order = 12,
      paramLabel = "FORMAT",
      description = "First round each number to double, float or qN (N fraction bits).")
  @Nullable String format;

  @Option(
      names = "--ascending",
      order = 13,
      description = "Coefficients start at the lowest power.")
  boolean ascending;

  @Option(
      names = "--kind",
      order = 14,
      paramLabel = "KIND",
      description =
          "What a table is: polynomial, roots, matrix, sos, cmsis, biquads, fir or bivariate.")
  @Nullable Kind kind;

  @Option(
      names = "--post-shift",
      order = 14,
      paramLabel = "N",
      description = "In q15 or q31 sections, an integer k stands for k 2^N / 2^15 or 2^31.")
  @Nullable Integer postShift;

  @Option(
      names = "--var",
      order = 15,
      paramLabel = "NAME",
      description = "The variable or column of a file to read.")
  @Nullable String variable;

  @Option(
      names = "--delays",
      order = 16,
      description = "In 2-D formulas, z1 and z2 are delays, not forward shifts.")
  public boolean delays;

  @Parameters(paramLabel = "INPUT", description = HELP)
  String input = "";

  public @Nullable Rounding rounding() {
    return format == null ? null : Rounding.parse(format);
  }

  public Hints hints() {
    if (discrete && continuous) {
      throw new BadInput("-z and -s contradict each other; give one of them");
    }
    return new Hints(
        discrete ? TimeDomain.DISCRETE : continuous ? TimeDomain.CONTINUOUS : null,
        ascending,
        kind,
        variable,
        postShift);
  }

  public Source source(InputStream standardInput) {
    return Source.of(input, standardInput);
  }

  public Reading read(InputStream standardInput) {
    return withValues(source(standardInput).read(hints()));
  }

  /** Judges one line of plain numbers, for which loading the readers would take most of the run. */
  public Optional<Assessment> assessIfPlain(InputStream standardInput) {
    return format == null && lists.isEmpty()
        ? source(standardInput).preview().flatMap(line -> PlainLines.assess(line, hints()))
        : Optional.empty();
  }

  /** Reads the input with --as applied, for commands that do not compare the two. */
  public Reading readRounded(InputStream standardInput) {
    return read(standardInput).rounded(rounding());
  }

  /** Reads the polynomial that an option gives. */
  public Reading readPolynomial(
      String option, String argument, TimeDomain domain, InputStream standardInput) {
    Hints hints =
        new Hints(
            domain,
            ascending && !argument.matches("(?s).*\\b[sz]\\b.*"),
            Kind.POLYNOMIAL,
            null,
            null);
    return withValues(naming(option, () -> Source.of(argument, standardInput).read(hints)));
  }

  /** Reads the 2-D formula, or the table of its coefficients, that an option gives. */
  public Reading readPlanar(String option, String argument, InputStream standardInput) {
    Hints hints = new Hints(TimeDomain.DISCRETE, false, Kind.BIVARIATE, null, null);
    return withValues(naming(option, () -> Source.of(argument, standardInput).read(hints)));
  }

  /** Reads a table of numbers of any shape. */
  public Reading readTable(String option, String argument, InputStream standardInput) {
    Subject subject = readPlanar(option, argument, standardInput).subject();
    if (!(subject instanceof Subject.Planar table) || table.form() != PlanarForm.TABLE) {
      throw new BadInput(option + " takes a table of numbers");
    }
    return Reading.of(new Subject.TransferMatrix(table.only(), true), TimeDomain.DISCRETE);
  }

  /** Pairs options with their values, which are null where they were not given. */
  public static Map<String, @Nullable String> named(
      List<String> options, @Nullable String... values) {
    Map<String, @Nullable String> given = new LinkedHashMap<>();
    options.forEach(option -> given.put(option, values[given.size()]));
    return given;
  }

  /** Puts an option's name before any complaint about its value. */
  public static <T> T naming(String option, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (NotRealizableException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new BadInput(option + ": " + e.getMessage());
    }
  }
}
