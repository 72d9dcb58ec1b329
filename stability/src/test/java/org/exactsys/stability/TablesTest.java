package org.exactsys.stability;

import static org.assertj.core.api.Assertions.assertThat;

import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Test
  void juryRowsAreTheLectures() {
    assertThat(JuryTable.of(Polynomial.of(-1, -6, -11, -6)).rows())
        .hasToString("[[1, 6, 11, 6], [-35, -60, -25], [-120/7, -120/7], [0]]");
  }

  @Test
  void routhSaysWhatItDidAtZeroRow() {
    RouthTable<BigRational> table = RouthTable.of(Polynomial.parse("(s+1)(s^2+4)"));
    assertThat(table.rows()).hasToString("[[1, 4], [1, 4], [0], [4]]");
    assertThat(table.steps().get(3).note()).contains("derivative", "s^2");
  }

  @Test
  void tablesInSymbolsHaveRowsButNoCounts() {
    Field<RationalFunction<BigRational>> field = RationalFunction.field(BigRational.FIELD, "k");
    RouthTable<RationalFunction<BigRational>> table =
        RouthTable.of(Polynomial.parse("s(s+1)(s+2) + k", field));
    assertThat(field.format(table.steps().get(2).pivot())).isEqualTo("-1/3*k + 2");
    assertThat(table.roots()).isEmpty();
  }
}
