package org.exactsys.realization.design;

import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.Field;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.Structure;
import org.exactsys.realization.roesser.Roesser;
import org.exactsys.stability.TimeDomain;

/**
 * A plant made triangular (Shimonishi, (3.2) and (4.18)). New inputs P^-1 u and outputs Q y give B
 * = [B11, 0; B21, B22] and C = [C11, 0; C12, C22], and the output feedback Ms cancels A12.
 *
 * @param model the triangular plant, without its direct term
 * @param horizontal the triple (A11, B11, C11)
 * @param vertical the triple (A22, B22, C22)
 */
record Decoupling<E>(
    Roesser<E> model,
    StateSpace<E> horizontal,
    StateSpace<E> vertical,
    Matrix<E> p,
    Matrix<E> q,
    Matrix<E> ms) {
  /** The names are those of the directions in the user's plant, which may be exchanged here. */
  static <E> Decoupling<E> of(Roesser<E> plant, int first, int second) {
    Field<E> field = plant.field();
    String coupling = "A" + first + second;
    Matrix<E> moving = plant.b(1).rowBasis();
    Matrix<E> seeing = plant.c(2).transpose().rowBasis();
    Matrix<E> p1 = Assignment.leftInverse(moving.transpose()).transpose();
    Matrix<E> q2 = Assignment.leftInverse(seeing.transpose());
    Matrix<E> half =
        plant
            .b(1)
            .multiply(p1)
            .solve(plant.a(1, 2).negate())
            .orElseThrow(
                () ->
                    Obstructed.outside(
                        "rank [B" + first + " " + coupling + "] is above rank B" + first));
    Matrix<E> cancelling =
        q2.multiply(plant.c(2))
            .transpose()
            .solve(half.transpose())
            .orElseThrow(
                () ->
                    Obstructed.outside(
                        "rank [C" + second + "; " + coupling + "] is above rank C" + second))
            .transpose();
    Matrix<E> p = BlockMatrices.beside(p1, moving.kernel());
    Matrix<E> q = BlockMatrices.above(seeing.kernel().transpose(), q2);
    int inputs = p1.columnCount();
    int outputs = q.rowCount() - q2.rowCount();
    Matrix<E> ms =
        BlockMatrices.above(
            BlockMatrices.beside(Matrix.zero(field, inputs, outputs), cancelling),
            Matrix.zero(field, plant.inputs() - inputs, plant.outputs()));
    Matrix<E> b = plant.matrices().b().multiply(p);
    Matrix<E> c = q.multiply(plant.matrices().c());
    Roesser<E> model =
        new Roesser<>(
            StateSpace.of(
                plant.matrices().a().add(b.multiply(ms).multiply(c)), b, c, TimeDomain.DISCRETE),
            plant.horizontalOrder());
    return new Decoupling<>(
        model,
        StateSpace.of(
            model.a(1, 1),
            BlockMatrices.columns(model.b(1), 0, inputs),
            BlockMatrices.rows(model.c(1), 0, outputs),
            TimeDomain.DISCRETE),
        StateSpace.of(
            model.a(2, 2),
            BlockMatrices.columns(model.b(2), inputs, plant.inputs()),
            BlockMatrices.rows(model.c(2), outputs, plant.outputs()),
            TimeDomain.DISCRETE),
        p,
        q,
        ms);
  }

  /** Returns a state feedback on the two triples as one on the plant. */
  Matrix<E> original(Matrix<E> first, Matrix<E> second) {
    return p.multiply(ms.multiply(model.matrices().c()).add(BlockMatrices.diagonal(first, second)));
  }

  /** Returns a controller of the triangular model as one of the plant. */
  Controller<E> original(Controller<E> own) {
    return new Controller<>(
        own.f(),
        own.h().subtract(own.g().multiply(ms)).multiply(q),
        own.g().multiply(p.inverse().orElseThrow()),
        p.multiply(own.n()),
        p.multiply(ms.add(own.m())).multiply(q));
  }

  /** Names the rank test that a triple fails. */
  static Obstructed deficient(StateSpace<?> triple, int direction) {
    Structure<?> structure = Structure.of(triple);
    boolean controllable = structure.controllabilityRank() == triple.order();
    return Obstructed.outside(
        "after decoupling, the "
            + (direction == 1 ? "horizontal" : "vertical")
            + " states have "
            + (controllable
                ? "observability rank " + structure.observabilityRank()
                : "controllability rank " + structure.controllabilityRank())
            + " of "
            + triple.order()
            + " with the "
            + (controllable ? "outputs" : "inputs")
            + " that are left for them");
  }
}
