package org.exactsys.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/**
 * Bareiss's fraction-free row echelon form. Each entry is a minor of the matrix without its row
 * contents, so every division is exact and no entry outgrows a determinant.
 */
final class Elimination<E> {
  private final Field<E> field;
  private final int unknowns;
  private final int width;
  private final List<List<E>> rows = new ArrayList<>();
  private final List<Integer> pivotColumns = new ArrayList<>();
  private E lastPivot;

  /** What the contents and the swaps took out of the determinant. */
  private E removed;

  /** Eliminates in the first columns. Those after them are right-hand sides. */
  Elimination(Matrix<E> matrix, int unknowns) {
    this.field = matrix.field();
    this.unknowns = unknowns;
    this.width = matrix.columnCount();
    this.lastPivot = field.one();
    this.removed = field.one();
    for (List<E> row : matrix.rows()) {
      ScaledVector<E> scaled = ScaledVector.of(field, row);
      rows.add(new ArrayList<>(scaled.entries()));
      removed = field.multiply(removed, scaled.content());
    }
    for (int column = 0; column < unknowns; column++) {
      eliminate(column);
    }
  }

  private void eliminate(int column) {
    int top = rank();
    int found = top;
    while (found < rows.size() && field.isZero(rows.get(found).get(column))) {
      found++;
    }
    if (found == rows.size()) {
      return;
    }
    if (found != top) {
      Collections.swap(rows, top, found);
      removed = field.negate(removed);
    }
    List<E> pivotRow = rows.get(top);
    E pivot = pivotRow.get(column);
    for (List<E> row : rows.subList(top + 1, rows.size())) {
      E factor = row.set(column, field.zero());
      for (int j = column + 1; j < width; j++) {
        Interrupts.check();
        E cross =
            field.subtract(
                field.multiply(pivot, row.get(j)), field.multiply(factor, pivotRow.get(j)));
        row.set(j, field.divide(cross, lastPivot));
      }
    }
    lastPivot = pivot;
    pivotColumns.add(column);
  }

  int rank() {
    return pivotColumns.size();
  }

  E determinant() {
    return rank() < unknowns ? field.zero() : field.multiply(removed, lastPivot);
  }

  Optional<Matrix<E>> solution() {
    for (List<E> row : rows.subList(rank(), rows.size())) {
      if (!row.stream().allMatch(field::isZero)) {
        return Optional.empty();
      }
    }
    List<List<E>> columns = IntStream.range(unknowns, width).mapToObj(this::combination).toList();
    return Optional.of(Matrix.of(field, unknowns, columns.size(), (i, j) -> columns.get(j).get(i)));
  }

  Matrix<E> kernel() {
    int[] free = IntStream.range(0, unknowns).filter(j -> !pivotColumns.contains(j)).toArray();
    List<List<E>> columns = Arrays.stream(free).mapToObj(this::combination).toList();
    return Matrix.of(
        field,
        unknowns,
        free.length,
        (i, j) -> i == free[j] ? field.one() : field.negate(columns.get(j).get(i)));
  }

  /** Writes a column in terms of the pivot columns. By Cramer, the last pivot clears fractions. */
  private List<E> combination(int column) {
    List<E> scaled = new ArrayList<>(Collections.nCopies(unknowns, field.zero()));
    for (int i = rank() - 1; i >= 0; i--) {
      List<E> row = rows.get(i);
      E rest =
          field.subtract(
              field.multiply(lastPivot, row.get(column)), ScaledVector.dot(field, row, scaled));
      scaled.set(pivotColumns.get(i), field.divide(rest, row.get(pivotColumns.get(i))));
    }
    return scaled.stream().map(value -> field.divide(value, lastPivot)).toList();
  }
}
