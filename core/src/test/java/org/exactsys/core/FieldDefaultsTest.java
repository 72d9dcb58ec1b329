package org.exactsys.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.core.doubles.NearestDoubles;
import org.junit.jupiter.api.Test;

/** What a user's field gets from implementing only the abstract methods. */
class FieldDefaultsTest {
  private record Boxed(BigRational value) {}

  private static final OrderedField<Boxed> FIELD =
      new OrderedField<>() {
        @Override
        public Boxed zero() {
          return fromInteger(BigInteger.ZERO);
        }

        @Override
        public Boxed one() {
          return fromInteger(BigInteger.ONE);
        }

        @Override
        public Boxed fromInteger(BigInteger value) {
          return new Boxed(BigRational.of(value));
        }

        @Override
        public Boxed add(Boxed a, Boxed b) {
          return new Boxed(a.value.add(b.value));
        }

        @Override
        public Boxed negate(Boxed a) {
          return new Boxed(a.value.negate());
        }

        @Override
        public Boxed multiply(Boxed a, Boxed b) {
          return new Boxed(a.value.multiply(b.value));
        }

        @Override
        public Boxed reciprocal(Boxed a) {
          return new Boxed(a.value.reciprocal());
        }

        @Override
        public int signum(Boxed a) {
          return a.value.signum();
        }
      };

  private static Boxed seventh(int count) {
    return new Boxed(BigRational.of(count, 7));
  }

  @Property(seed = "1")
  void signsGiveTheOrderAndTheNearestDouble(@ForAll int a, @ForAll int b) {
    assertThat(FIELD.compare(seventh(a), seventh(b))).isEqualTo(Integer.compare(a, b));
    assertThat(NearestDoubles.in(FIELD).applyAsDouble(seventh(a))).isEqualTo(a / 7.0);
  }

  @Test
  void eachValueIsMultiplied() {
    List<Boxed> values = List.of(seventh(1), seventh(-2));
    assertThat(FIELD.multiplyEach(values, seventh(21))).containsExactly(seventh(3), seventh(-6));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> FIELD.multiplyEach(values, seventh(1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aFieldEmbedsOnlyItself() {
    assertThat(FIELD.embed(FIELD, seventh(1))).contains(seventh(1));
    assertThat(FIELD.embed(PrimeField.of(5), 2)).isEmpty();
  }

  @Test
  void differentFieldsAndFormatsHashApart() {
    assertThat(PrimeField.of(5)).hasSameHashCodeAs(PrimeField.of(5));
    assertThat(PrimeField.of(5)).doesNotHaveSameHashCodeAs(PrimeField.of(7));
    assertThat(Rounding.parse("q15")).doesNotHaveSameHashCodeAs(Rounding.parse("q31"));
  }
}
