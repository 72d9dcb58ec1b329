package org.exactsys.realization.response;

/**
 * What a signal does in the end.
 *
 * @param <E> the type of its values
 */
public sealed interface FinalValue<E> {
  /**
   * It converges.
   *
   * @param <E> the type of the limit
   * @param value the limit
   */
  record Converges<E>(E value) implements FinalValue<E> {}

  /**
   * It has no limit, so the final value theorem does not apply.
   *
   * @param <E> the type of its values
   * @param reason why, in words for people
   */
  record Diverges<E>(String reason) implements FinalValue<E> {}
}
