package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

  /** The polynomial in y that stands for x = (a y + b)/(c y + d). */
  private record Piece(LazyPolynomial p, BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    Piece shifted() {
      return new Piece(p.shifted(), a, a.add(b), c, c.add(d));
    }

    Piece stretched(int exponent) {
      return new Piece(p.stretched(exponent), a.shiftLeft(exponent), b, c.shiftLeft(exponent), d);
    }

    Piece inverted() {
      return new Piece(p.inverted(), b, a, d, c);
    }

    Piece deflated() {
      return new Piece(p.deflated(), a, b, c, d);
    }

    /** Returns x at y = 2^exponent. */
    BigRational at(int exponent) {
      int up = Math.max(exponent, 0);
      int down = Math.max(-exponent, 0);
      return BigRational.of(
          a.shiftLeft(up).add(b.shiftLeft(down)), c.shiftLeft(up).add(d.shiftLeft(down)));
    }
  }

  private final Deque<Piece> pending = new ArrayDeque<>();
  private final List<Place> found = new ArrayList<>();

  private RootIsolation() {}

  /** Takes a square-free polynomial over the integers, and returns the places in order. */
  static List<Place> positiveRoots(Polynomial<BigRational> p) {
    RootIsolation search = new RootIsolation();
    search.pending.push(
        new Piece(
                new LazyPolynomial(integers(p)),
                BigInteger.ONE,
                BigInteger.ZERO,
                BigInteger.ZERO,
                BigInteger.ONE)
            .deflated());
    while (!search.pending.isEmpty()) {
      search.examine(search.pending.pop());
    }
    search.found.sort(Comparator.comparing(Place::low));
    return search.found;
  }

  /** Returns the coefficients, lowest power first. */
  static BigInteger[] integers(Polynomial<BigRational> p) {
    return p.ascendingCoefficients().stream()
        .map(BigRational::numerator)
        .toArray(BigInteger[]::new);
  }

  private void examine(Piece given) {
    Piece piece = given;
    if (piece.p.signChanges() > 1 && piece.p.lowerExponent() >= 1) {
      piece = piece.stretched(piece.p.lowerExponent()).shifted();
    }
    int changes = piece.p.signChanges();
    if (changes == 1) {
      addRoot(piece, piece.p.upperExponent());
    } else if (changes > 1) {
      Piece above = piece.shifted();
      if (above.p.sign(0) == 0) {
        found.add(new Place(piece.at(0), piece.at(0)));
      }
      pending.push(above.deflated());
      // Budan: the sign changes that the shift loses count the roots up to 1, or exceed them by
      // pairs.
      int lost = changes - above.p.signChanges();
      if (lost == 1 && above.p.sign(0) != 0) {
        addRoot(piece, 0);
      } else if (lost > 0) {
        pending.push(piece.inverted().shifted().deflated());
      }
    }
  }

  /** Records the one root of a piece that lies below y = 2^exponent. */
  private void addRoot(Piece piece, int exponent) {
    BigRational first = piece.at(piece.p.lowerExponent());
    BigRational second = piece.at(exponent);
    found.add(first.compareTo(second) < 0 ? new Place(first, second) : new Place(second, first));
  }
}
