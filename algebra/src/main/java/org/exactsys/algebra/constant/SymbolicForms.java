package org.exactsys.algebra.constant;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.PolynomialFormat;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.symbolic.MultivariatePolynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;

/** Numbers as rational functions of their atoms, for as long as those stay short. */
final class SymbolicForms {
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_ATOMS = 40;
  private static final long MAX_WORK = 400_000;
  private static final String VARIABLE = "x";

  private final List<Step> steps;
  private final IdentityHashMap<Step, String> names = new IdentityHashMap<>();
  private final Map<String, Step> atoms = new TreeMap<>();
  private final IdentityHashMap<Step, MultivariateFraction<BigRational>> forms =
      new IdentityHashMap<>();
  private final Field<MultivariateFraction<BigRational>> field;

  private SymbolicForms(List<Step> results) {
    steps = Step.inOrder(results, step -> step.kind == Step.Kind.ATOM || step.known().isPresent());
    for (Step step : steps) {
      if (step.kind == Step.Kind.ATOM && step.known().isEmpty()) {
        String name = Objects.requireNonNullElse(step.name, "#" + names.size());
        names.put(step, name);
        atoms.putIfAbsent(name, step);
      }
    }
    field =
        MultivariateFraction.field(
            BigRational.FIELD,
            Stream.concat(Stream.of(VARIABLE), atoms.keySet().stream()).toList());
  }

  static Optional<String> format(Step step) {
    SymbolicForms all = new SymbolicForms(List.of(step));
    return all.names.keySet().stream().allMatch(atom -> atom.name != null) && all.convert()
        ? Optional.of(text(all.formOf(step)))
        : Optional.empty();
  }

  /** Writes 1/(2*pi), since 1/2/pi is easy to misread. */
  private static String text(MultivariateFraction<BigRational> form) {
    if (form.denominator().degree() == 0) {
      return form.toString();
    }
    BigRational below =
        BigRational.of(
            BigRational.FIELD
                .content(List.copyOf(form.numerator().terms().values()))
                .denominator());
    return PolynomialFormat.quotient(
        form.numerator().scale(below).toString(), form.denominator().scale(below).toString());
  }

  /** Returns the gcd with the atoms as symbols. It divides both as numbers too. */
  static Optional<Polynomial<RealConstant>> commonFactor(
      Polynomial<RealConstant> a, Polynomial<RealConstant> b) {
    SymbolicForms all =
        new SymbolicForms(
            Stream.of(a, b)
                .flatMap(p -> p.coefficients().stream())
                .map(value -> value.step)
                .toList());
    if (!all.convert()) {
      return Optional.empty();
    }
    MultivariatePolynomial<BigRational> common = all.cleared(a).gcd(all.cleared(b));
    return Optional.of(
        Polynomial.ofAscending(
            RealConstant.FIELD,
            common.coefficientsOf(VARIABLE).stream().map(all::valueOf).toList()));
  }

  /** Returns whether every step got its form within the limits. */
  private boolean convert() {
    long work = steps.size() > MAX_STEPS || atoms.size() > MAX_ATOMS ? MAX_WORK : 0;
    for (int i = 0; i < steps.size() && work < MAX_WORK; i++) {
      Step step = steps.get(i);
      if (step.known().isPresent() || step.kind == Step.Kind.ATOM) {
        forms.put(
            step,
            step.known()
                .map(field::fromRational)
                .orElseGet(
                    () -> field.symbol(Objects.requireNonNull(names.get(step))).orElseThrow()));
        continue;
      }
      MultivariateFraction<BigRational> first = formOf(step.operands.get(0));
      MultivariateFraction<BigRational> last = formOf(step.operands.get(step.operands.size() - 1));
      boolean plain =
          step.kind == Step.Kind.SUM
              && first.denominator().degree() + last.denominator().degree() == 0;
      work += plain ? size(first) + size(last) : size(first) * size(last);
      if (work < MAX_WORK) {
        forms.put(
            step,
            step.kind == Step.Kind.SUM
                ? field.add(first, last)
                : step.kind == Step.Kind.PRODUCT
                    ? field.multiply(first, last)
                    : field.reciprocal(first));
      }
    }
    return work < MAX_WORK;
  }

  private static long size(MultivariateFraction<BigRational> form) {
    return (long) form.numerator().terms().size() * form.denominator().terms().size()
        + form.numerator().degree()
        + form.denominator().degree();
  }

  private MultivariateFraction<BigRational> formOf(Step step) {
    return Objects.requireNonNull(forms.get(step));
  }

  private MultivariatePolynomial<BigRational> cleared(Polynomial<RealConstant> p) {
    return p.map(field, value -> formOf(value.step))
        .evaluate(field.symbol(VARIABLE).orElseThrow())
        .numerator();
  }

  private RealConstant valueOf(MultivariatePolynomial<BigRational> p) {
    Map<String, RealConstant> point = new HashMap<>(Maps.transformValues(atoms, RealConstant::of));
    point.put(VARIABLE, RealConstant.FIELD.one());
    return MultivariatePolynomial.of(
            RealConstant.FIELD, p.symbols(), Maps.transformValues(p.terms(), RealConstant::of))
        .evaluate(point);
  }
}
