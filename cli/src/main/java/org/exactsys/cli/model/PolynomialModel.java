package org.exactsys.cli.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsys.algebra.Polynomial;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.WordLength;

record PolynomialModel<E>(Polynomial<E> polynomial, TimeDomain domain) implements Model<E> {
  @Override
  public String description() {
    return "a polynomial of degree " + polynomial.degree();
  }

  @Override
  public Judgement judge() {
    return new Judgement(
        Stability.of(polynomial, domain), polynomial.degree(), Map.of(), List.of());
  }

  @Override
  public Polynomial<E> characteristic(int maxDegree) {
    Model.requireDegree(polynomial.degree(), maxDegree);
    return polynomial;
  }

  @Override
  public Optional<WordLength> wordLength() {
    return WordLength.of(Coefficients.rational(polynomial));
  }
}
