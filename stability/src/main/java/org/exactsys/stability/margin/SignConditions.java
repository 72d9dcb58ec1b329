package org.exactsys.stability.margin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.exactsys.algebra.symbolic.MultivariatePolynomial;
import org.exactsys.core.OrderedField;

/**
 * Shortens a system of strict inequalities. Over a basis of coprime factors, it says that no factor
 * is zero and that certain products have a given sign. Such a statement may be multiplied by
 * another, and squares then drop out.
 */
final class SignConditions<E> {
  /** The product of the marked factors, negated or not, is positive. */
  private record Condition(BitSet factors, boolean negated) {
    Condition multiply(Condition other) {
      BitSet odd = (BitSet) factors.clone();
      odd.xor(other.factors);
      return new Condition(odd, negated != other.negated);
    }
  }

  private final OrderedField<E> order;
  private final List<MultivariatePolynomial<E>> basis = new ArrayList<>();

  private SignConditions(OrderedField<E> order) {
    this.order = order;
  }

  /**
   * Takes products that must be positive, as their factors, and polynomials that must not vanish.
   */
  static <E> List<MultivariatePolynomial<E>> simplify(
      OrderedField<E> order,
      List<List<MultivariatePolynomial<E>>> positive,
      List<MultivariatePolynomial<E>> nonzero) {
    List<MultivariatePolynomial<E>> all =
        Stream.concat(nonzero.stream(), positive.stream().flatMap(List::stream))
            .distinct()
            .toList();
    List<MultivariatePolynomial<E>> never = List.of(all.get(0).scale(order.zero()));
    if (all.stream().anyMatch(MultivariatePolynomial::isZero)) {
      return never;
    }
    SignConditions<E> system = new SignConditions<>(order);
    all.forEach(system::include);
    List<Condition> conditions =
        system.shortened(positive.stream().map(system::condition).toList());
    return conditions.contains(new Condition(new BitSet(), true))
        ? never
        : system.multipliedOut(conditions);
  }

  private void include(MultivariatePolynomial<E> p) {
    if (p.degree() <= 0) {
      return;
    }
    for (int i = 0; i < basis.size(); i++) {
      MultivariatePolynomial<E> common = basis.get(i).gcd(p);
      if (common.degree() > 0) {
        if (!common.equals(basis.get(i))) {
          MultivariatePolynomial<E> split = basis.remove(i);
          include(common);
          include(split.divide(common).orElseThrow());
        }
        include(p.divide(common).orElseThrow());
        return;
      }
    }
    basis.add(p.normalized());
  }

  private Condition condition(List<MultivariatePolynomial<E>> product) {
    BitSet odd = new BitSet();
    boolean negated = false;
    for (MultivariatePolynomial<E> p : product) {
      negated ^= order.signum(p.leadingCoefficient()) < 0;
      for (int i = 0; i < basis.size(); i++) {
        for (var rest = p.divide(basis.get(i));
            rest.isPresent();
            rest = rest.get().divide(basis.get(i))) {
          odd.flip(i);
        }
      }
    }
    return new Condition(odd, negated);
  }

  private List<Condition> shortened(List<Condition> given) {
    List<Condition> conditions = new ArrayList<>(given);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = conditions.size() - 1; i >= 0; i--) {
        for (int j = 0; j < conditions.size(); j++) {
          Condition product = conditions.get(i).multiply(conditions.get(j));
          if (i != j && degree(product) < degree(conditions.get(i))) {
            conditions.set(i, product);
            changed = true;
          }
        }
      }
    }
    return conditions;
  }

  private int degree(Condition condition) {
    return condition.factors.stream().map(i -> basis.get(i).degree()).sum();
  }

  private List<MultivariatePolynomial<E>> multipliedOut(List<Condition> conditions) {
    List<MultivariatePolynomial<E>> polynomials = new ArrayList<>();
    BitSet used = new BitSet();
    for (Condition condition : conditions) {
      used.or(condition.factors);
      condition.factors.stream()
          .mapToObj(basis::get)
          .reduce(MultivariatePolynomial::multiply)
          .ifPresent(product -> polynomials.add(condition.negated ? product.negate() : product));
    }
    for (int i = used.nextClearBit(0); i < basis.size(); i = used.nextClearBit(i + 1)) {
      polynomials.add(basis.get(i).multiply(basis.get(i)));
    }
    return List.copyOf(polynomials);
  }
}
