package org.exactsys.cli.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.ComplexRoots;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.cli.plot.Panel.Point;
import org.exactsys.core.BigRational;
import org.exactsys.realization.Root;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.margin.OpenInterval;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Pictures of the complex plane. */
public final class RootPictures {
  private static final int DIGITS = 17;
  private static final int STEPS = 240;

  /** A pole nearer to the boundary than this part of its modulus cannot be told from it by eye. */
  private static final double CROWDED = 0.02;

  /** Tick labels cannot show a narrower window. */
  private static final double NARROWEST = 1e-9;

  private RootPictures() {}

  public static <E> Picture poles(Polynomial<E> poles, Polynomial<E> zeros, TimeDomain domain) {
    List<Root<E>> roots = Root.of(poles, domain, DIGITS);
    List<Point> points = roots.stream().map(root -> Point.of(root.approximation())).toList();
    List<Point> nulls = approximate(zeros);
    Panel whole =
        withRoots(
            new Panel(nulls.isEmpty() ? "Poles" : "Poles and zeros", "real part", "imaginary part")
                .windowAround(Stream.concat(points.stream(), nulls.stream()).toList(), domain),
            roots,
            nulls);
    List<Point> crowd =
        points.stream()
            .filter(
                point ->
                    point.y() >= 0
                        && Math.abs(point.beyond(domain))
                            < CROWDED * Math.hypot(point.x(), point.y()))
            .toList();
    Optional<Point> worst =
        crowd.stream()
            .filter(point -> point.beyond(domain) != 0)
            .max(Comparator.comparingDouble(point -> point.beyond(domain)));
    if (worst.isEmpty()) {
      return whole.alone();
    }
    Point centre = worst.get();
    double size = Math.hypot(centre.x(), centre.y());
    ToDoubleFunction<Point> distance =
        point -> Math.hypot(point.x() - centre.x(), point.y() - centre.y());
    // Neighbours are shown too, as long as the gap to the boundary can still be seen.
    double spread =
        points.stream()
            .mapToDouble(distance)
            .filter(gap -> gap < Math.min(50 * Math.abs(centre.beyond(domain)), size / 5))
            .max()
            .orElse(0);
    double half =
        Math.max(Math.max(1.2 * spread, 3 * Math.abs(centre.beyond(domain))), NARROWEST * size);
    return new Picture(
        List.of(
            whole.chart,
            withRoots(
                    new Panel("Near the boundary", "real part", "imaginary part")
                        .window(centre, half, domain),
                    roots,
                    nulls)
                .chart));
  }

  /** The family has no polynomial where it is undefined. */
  public static Picture locus(
      String parameter,
      Function<BigRational, Optional<Polynomial<?>>> family,
      List<OpenInterval> stable,
      TimeDomain domain) {
    double[] ends =
        stable.stream()
            .flatMap(interval -> Stream.concat(interval.low().stream(), interval.high().stream()))
            .mapToDouble(RealAlgebraic::doubleValue)
            .filter(Double::isFinite)
            .toArray();
    double low = Arrays.stream(ends).min().orElse(-5);
    double high = Arrays.stream(ends).max().orElse(5);
    double margin = high > low ? (high - low) / 4 : Math.max(Math.abs(low), 1);
    List<List<Point>> roots = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Point>> worst = List.of(new ArrayList<>(), new ArrayList<>());
    for (int step = 0; step <= STEPS; step++) {
      double k = low - margin + (high - low + 2 * margin) * step / STEPS;
      int side =
          stable.stream().anyMatch(interval -> interval.contains(BigRational.from(k))) ? 0 : 1;
      List<Point> points =
          family.apply(BigRational.from(k)).map(RootPictures::approximate).orElse(List.of());
      roots.get(side).addAll(points);
      points.stream()
          .mapToDouble(point -> point.beyond(domain))
          .max()
          .ifPresent(beyond -> worst.get(side).add(new Point(k, beyond)));
    }
    // A root that passes through infinity would leave nothing else to see.
    List<Point> all =
        roots.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(point -> Math.hypot(point.x(), point.y())))
            .toList();
    Panel plane =
        new Panel("Root locus", "real part", "imaginary part")
            .windowAround(all.subList(0, all.size() - all.size() / 10), domain);
    Panel line =
        new Panel("Stable intervals", parameter, "worst root's distance beyond the boundary")
            .line(
                "boundary",
                Color.DARK_GRAY,
                List.of(new Point(low - margin, 0), new Point(high + margin, 0)));
    return new Picture(List.of(bySide(plane, roots).chart, bySide(line, worst).chart));
  }

  private static Panel bySide(Panel panel, List<List<Point>> points) {
    panel.chart.getStyler().setMarkerSize(4);
    return panel
        .dots("not stable", Panel.UNSTABLE, points.get(1))
        .dots("stable", Panel.STABLE, points.get(0));
  }

  private static <E> Panel withRoots(Panel panel, List<Root<E>> roots, List<Point> zeros) {
    panel.marks("zero", Color.GRAY, SeriesMarkers.DIAMOND, zeros);
    for (Root.Region region : Root.Region.values()) {
      List<Root<E>> own = roots.stream().filter(root -> root.region() == region).toList();
      panel.dots(
          own.stream().mapToInt(Root::multiplicity).sum()
              + " "
              + region.name().toLowerCase(Locale.ROOT),
          region == Root.Region.STABLE
              ? Panel.STABLE
              : region == Root.Region.BOUNDARY ? Panel.BOUNDARY : Panel.UNSTABLE,
          own.stream().map(root -> Point.of(root.approximation())).toList());
    }
    return panel;
  }

  private static <E> List<Point> approximate(Polynomial<E> p) {
    List<Point> points =
        new ArrayList<>(p.lowestPower() > 0 ? List.of(new Point(0, 0)) : List.of());
    if (p.degree() > p.lowestPower()) {
      ComplexRoots.valuesAt(
              p.shift(-p.lowestPower()).squareFreePart(),
              List.of(Polynomial.variable(p.field())),
              6)
          .forEach(values -> points.add(Point.of(values.get(0))));
    }
    return points;
  }
}
