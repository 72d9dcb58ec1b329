package org.exactsys.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/**
 * Bareiss's fraction-free row echelon form. Each entry is a minor of the matrix without its row
 * contents, so every division is exact and no entry outgrows a determinant.
 */
final class Elimination<E> {
  private final Field<E> field;

  private final int width;
  private final List<List<E>> rows = new ArrayList<>();
  private final List<Integer> pivotColumns = new ArrayList<>();
  private E lastPivot;

  /** What the contents and the swaps took out of the determinant. */
  private E removed;

  Elimination(Matrix<E> matrix) {
    this.field = matrix.field();
    this.width = matrix.columnCount();
    this.lastPivot = field.one();
    this.removed = field.one();
    for (List<E> row : matrix.rows()) {
      ScaledVector<E> scaled = ScaledVector.of(field, row);
      rows.add(new ArrayList<>(scaled.entries()));
      removed = field.multiply(removed, scaled.content());
    }
    for (int column = 0; column < width; column++) {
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
    return rank() < width ? field.zero() : field.multiply(removed, lastPivot);
  }

  Echelon<E> reduced() {
    Map<Integer, List<E>> columns = new HashMap<>();
    for (int free : Echelon.freeColumns(width, pivotColumns)) {
      columns.put(free, combination(free));
    }
    return new Echelon<>(
        Matrix.of(
            field,
            rank(),
            width,
            (i, j) -> {
              List<E> column = columns.get(j);
              return column == null
                  ? field.fromInteger(pivotColumns.get(i) == j ? 1 : 0)
                  : column.get(pivotColumns.get(i));
            }),
        List.copyOf(pivotColumns));
  }

  /** Writes a column in terms of the pivot columns. By Cramer, the last pivot clears fractions. */
  private List<E> combination(int column) {
    List<E> scaled = new ArrayList<>(Collections.nCopies(width, field.zero()));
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
