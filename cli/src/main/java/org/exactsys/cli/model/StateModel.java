package org.exactsys.cli.model;

import java.util.List;
import java.util.Map;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;

record StateModel<E>(Matrix<E> matrix, TimeDomain domain) implements Model {
  @Override
  public Judgement judge() {
    int order = matrix.rowCount();
    return new Judgement(
        Stability.of(matrix, domain),
        "a state matrix of order " + order,
        order,
        Map.of(),
        List.of());
  }

  @Override
  public Polynomial<E> characteristic(int maxDegree) {
    Model.requireDegree(matrix.rowCount(), maxDegree);
    return matrix.characteristicPolynomial();
  }
}
