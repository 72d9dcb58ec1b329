package org.exactsys.io.meaning;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.exactsys.io.value.BadInput;
import org.exactsys.io.value.Clue;
import org.exactsys.io.value.Grid;
import org.exactsys.io.value.Kind;
import org.exactsys.io.value.Numbers;
import org.exactsys.io.value.Remedy;
import org.exactsys.stability.TimeDomain;

/** Tells what an array named a or den is: one polynomial, those of sections, or a state matrix. */
record Denominators(Choice choice) {
  Kind kind() {
    Grid grid = choice.grid();
    Optional<Grid> above =
        numerator()
            .filter(name -> choice.inventory().holds(name, any -> true))
            .map(choice.inventory()::look);
    if (above.isPresent() && choice.beside(Role.C).isEmpty()) {
      Optional<Kind> paired = ofPair(above.get());
      if (paired.isPresent()) {
        return paired.get();
      }
    }
    if (choice.head().is(Role.A)) {
      return ofLetter();
    }
    if (!grid.isList() && grid.layout() != Grid.Layout.WRAPPED) {
      throw new BadInput(
          choice.head() + " is " + grid.size() + ", but a denominator is one row or column");
    }
    return Kind.POLYNOMIAL;
  }

  Optional<Name> numerator() {
    return choice.head().is(Role.A, Role.DENOMINATOR)
        ? choice.beside(choice.head().is(Role.A) ? Role.B : Role.NUMERATOR)
        : Optional.empty();
  }

  private Optional<Kind> ofPair(Grid above) {
    Grid grid = choice.grid();
    boolean threes = hasThreeForEachRow(above, grid);
    boolean stateLike = choice.head().is(Role.A) && choice.head().capital() && grid.isSquare();
    if (threes && grid.width() == 3 && grid.height() > 1) {
      return ofRowsOfThree(stateLike);
    }
    if (threes
        && grid.width() == 2
        && !stateLike
        && choice.has(Clue.FIRMWARE)
        && !Shapes.isScale(grid.at(0, 0))) {
      Map<Kind, String> readings =
          new EnumMap<>(Cascades.signReadings(Cascades.beside(above, grid)));
      if (grid.isList()) {
        readings.put(Kind.POLYNOMIAL, "a denominator of degree 1");
      }
      throw choice.ambiguous(readings);
    }
    if (choice.head().is(Role.A) && isExchanged(above)) {
      throw new BadInput(
          choice.head()
              + " looks like a numerator and "
              + numerator().orElseThrow()
              + " like a denominator, as some tools name them; add "
              + Remedy.VARIABLE.of(numerator().orElseThrow().text())
              + " to judge that, or "
              + Remedy.KIND.of(Kind.POLYNOMIAL)
              + " to keep the usual meaning");
    }
    return Optional.empty();
  }

  private static boolean hasThreeForEachRow(Grid above, Grid below) {
    return above.isEven()
        && below.isEven()
        && above.width() == 3
        && above.height() == below.height();
  }

  private Optional<Kind> ofRowsOfThree(boolean stateLike) {
    Grid grid = choice.grid();
    boolean leading = grid.rows().stream().allMatch(row -> Shapes.isScale(row.get(0)));
    if (!grid.isSquare() || choice.head().is(Role.DENOMINATOR) || (leading && !stateLike)) {
      return Optional.of(Kind.SOS);
    }
    if (leading
        && (choice.has(Clue.FIRMWARE) || choice.hints().domain() != TimeDomain.CONTINUOUS)) {
      throw choice.ambiguous(
          Map.of(Kind.MATRIX, "a state matrix", Kind.SOS, "the denominators of three sections"));
    }
    return Optional.empty();
  }

  /** The numerators of classical filters are symmetric, and their denominators monic. */
  private boolean isExchanged(Grid above) {
    Grid grid = choice.grid();
    return choice.hints().domain() != TimeDomain.CONTINUOUS
        && !choice.has(Clue.USED_IN_Z)
        && !choice.has(Clue.USED_IN_S)
        && grid.isList()
        && above.isList()
        && grid.count() == above.count()
        && Shapes.isSymmetric(grid)
        && !Shapes.isSymmetric(above)
        && (Numbers.is(above.at(0, 0), 1)
            || (choice.has(Clue.FIRMWARE) && Shapes.isScale(above.at(0, 0))))
        && !Shapes.isScale(grid.at(0, 0));
  }

  /** The letter names both a state matrix and a filter's denominator, in either case. */
  private Kind ofLetter() {
    Grid grid = choice.grid();
    boolean capital = choice.head().capital();
    if (grid.layout() == Grid.Layout.NESTED && (capital || !grid.isList() || grid.isSquare())) {
      return Kind.MATRIX;
    }
    if (grid.isSquare() && choice.beside(Role.C).isPresent()) {
      return Kind.MATRIX;
    }
    if (grid.layout() == Grid.Layout.WRAPPED) {
      return capital && grid.isSquare() ? Kind.MATRIX : Kind.POLYNOMIAL;
    }
    if (capital && grid.isScalar()) {
      if (numerator().filter(b -> choice.inventory().look(b).count() > 1).isPresent()) {
        throw choice.ambiguous(
            Map.of(Kind.POLYNOMIAL, "a filter's denominator", Kind.MATRIX, "a state matrix"));
      }
      return Kind.MATRIX;
    }
    if (capital && choice.has(Clue.FIRMWARE)) {
      refuseFlatStateMatrix();
    }
    return grid.isList() ? Kind.POLYNOMIAL : Kind.MATRIX;
  }

  /** Firmware often stores a matrix as one list, by rows or by columns. */
  private void refuseFlatStateMatrix() {
    int n = (int) Math.sqrt((double) choice.grid().count());
    if (n > 1
        && choice.grid().count() == (long) n * n
        && numerator().isPresent()
        && choice.beside(Role.C).isPresent()) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "%s is one list, but beside B and C it may be a state matrix; if so, declare it as"
                  + " [%d][%d], and otherwise add %s",
              choice.head(),
              n,
              n,
              Remedy.KIND.of(Kind.POLYNOMIAL)));
    }
  }
}
