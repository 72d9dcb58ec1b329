package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;

/**
 * Separates positive roots by continued fractions (Vincent; Akritas and Strzeboński). Möbius maps
 * cut up the positive axis until Descartes's rule of signs counts at most one root in each piece.
 */
final class RootIsolation {
  /** Open ends that are no roots and hold one, or twice a rational root. */
  record Place(BigRational low, BigRational high) {}

  /** The polynomial in y, lowest power first, that stands for x = (a y + b)/(c y + d). */
  @SuppressWarnings("ArrayRecordComponent") // Private, never changed and never compared.
  private record Piece(BigInteger[] p, BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    /** Substitutes y + 1. */
    Piece shifted() {
      return new Piece(TaylorShift.of(p), a, a.add(b), c, c.add(d));
    }

    /** Substitutes 2^exponent y. */
    Piece stretched(int exponent) {
      BigInteger[] q = new BigInteger[p.length];
      Arrays.setAll(q, i -> p[i].shiftLeft(Math.multiplyExact(i, exponent)));
      return new Piece(q, a.shiftLeft(exponent), b, c.shiftLeft(exponent), d);
    }

    /** Substitutes 1/y. */
    Piece inverted() {
      BigInteger[] q = new BigInteger[p.length];
      Arrays.setAll(q, i -> p[p.length - 1 - i]);
      return new Piece(q, b, a, d, c);
    }

    /** Drops a root at y = 0. */
    Piece deflated() {
      return p[0].signum() == 0 ? new Piece(Arrays.copyOfRange(p, 1, p.length), a, b, c, d) : this;
    }

    /** Returns x at y = 2^exponent. */
    BigRational at(int exponent) {
      int up = Math.max(exponent, 0);
      int down = Math.max(-exponent, 0);
      return BigRational.of(
          a.shiftLeft(up).add(b.shiftLeft(down)), c.shiftLeft(up).add(d.shiftLeft(down)));
    }

    int signChanges() {
      int changes = 0;
      int last = 0;
      for (BigInteger coefficient : p) {
        changes += coefficient.signum() * last < 0 ? 1 : 0;
        last = coefficient.signum() == 0 ? last : coefficient.signum();
      }
      return changes;
    }

    /**
     * Kioustelidis: every positive root is strictly below two to this power. Needs a sign change.
     */
    int upperExponent() {
      int n = p.length - 1;
      int bound = Integer.MIN_VALUE;
      for (int i = 0; i < n; i++) {
        if (p[i].signum() == -p[n].signum()) {
          bound =
              Math.max(bound, 1 - Math.floorDiv(p[n].bitLength() - p[i].bitLength() - 1, n - i));
        }
      }
      return bound;
    }

    int lowerExponent() {
      return -inverted().upperExponent();
    }
  }

  private final Deque<Piece> pending = new ArrayDeque<>();
  private final List<Place> found = new ArrayList<>();

  private RootIsolation() {}

  /** Takes a square-free polynomial over the integers, and returns the places in order. */
  static List<Place> positiveRoots(Polynomial<BigRational> p) {
    BigInteger[] integers =
        p.ascendingCoefficients().stream().map(BigRational::numerator).toArray(BigInteger[]::new);
    RootIsolation search = new RootIsolation();
    search.pending.push(
        new Piece(integers, BigInteger.ONE, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ONE)
            .deflated());
    while (!search.pending.isEmpty()) {
      search.examine(search.pending.pop());
    }
    search.found.sort(Comparator.comparing(Place::low));
    return search.found;
  }

  private void examine(Piece given) {
    Piece piece = given;
    if (piece.signChanges() > 1 && piece.lowerExponent() >= 1) {
      piece = piece.stretched(piece.lowerExponent()).shifted();
    }
    int changes = piece.signChanges();
    if (changes == 1) {
      addRoot(piece, piece.upperExponent());
    } else if (changes > 1) {
      Piece above = piece.shifted();
      if (above.p[0].signum() == 0) {
        found.add(new Place(piece.at(0), piece.at(0)));
      }
      pending.push(above.deflated());
      // Budan: the sign changes that the shift loses count the roots up to 1, or exceed them by
      // pairs.
      int lost = changes - above.signChanges();
      if (lost == 1 && above.p[0].signum() != 0) {
        addRoot(piece, 0);
      } else if (lost > 0) {
        pending.push(piece.inverted().shifted().deflated());
      }
    }
  }

  /** Records the one root of a piece that lies below y = 2^exponent. */
  private void addRoot(Piece piece, int exponent) {
    BigRational first = piece.at(piece.lowerExponent());
    BigRational second = piece.at(exponent);
    found.add(first.compareTo(second) < 0 ? new Place(first, second) : new Place(second, first));
  }
}
