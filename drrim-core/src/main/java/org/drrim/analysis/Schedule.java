package org.drrim.analysis;

import java.util.Arrays;
import java.util.List;
import org.drrim.draft.Figures;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.Injections;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;

/**
 * What a solved case does on the power network, for the goals that start from it. The cache keeps
 * it. Arrays go by the system's buses or generators, and are rounded as the result tables are.
 *
 * @param periods none where the case has no schedule
 * @param hidden the state behind each metric of the true state
 * @param scales the solver's units
 */
public record Schedule(List<Period> periods, List<Hidden> hidden, Scales scales) {
  public static final Schedule NONE = new Schedule(List.of(), List.of(), Scales.NONE);

  /**
   * One period, in MW and MVAr.
   *
   * @param output by generator, as is {@code reactiveOutput}
   * @param costliest real time on the costliest day; the schedule itself where none was searched
   *     for
   */
  public record Period(
      Injections injections,
      double[] shed,
      double[] output,
      double[] reactiveOutput,
      Seen costliest,
      Held held) {}

  /**
   * All that real time needs of a period, unrounded and in the solver's units.
   *
   * @param point about which real time is linear; empty unless the network is AC
   */
  public record Held(double[] decisions, double[][] point) {}

  /**
   * The injections as the operator sees them, while each load is overstated by its shift.
   *
   * @param outcome unrounded, and in the solver's units
   */
  public record Seen(Injections injections, double[] shifts, double[] outcome) {}

  /** The figure is given as it is seen, and as it truly is, where it is truly worst. */
  public record Hidden(TrueExtreme extreme, int period, Seen state, double seen, double truth) {}

  public static Schedule of(Findings findings) {
    return new Schedule(
        findings.periods().stream().map(period -> period(findings.model(), period)).toList(),
        findings.hidden().extremes().entrySet().stream()
            .map(each -> hidden(findings.model(), each.getKey(), each.getValue()))
            .toList(),
        findings.model().scales());
  }

  private static Period period(SystemModel model, Findings.Period period) {
    Dispatch planned = period.schedule();
    int generators = model.system().generators().size();
    Injections injections = NetworkState.injections(model, planned);
    return new Period(
        rounded(injections),
        rounded(planned.all(Quantity.SHED, model.system().buses().size())),
        rounded(planned.all(Quantity.GENERATION, generators)),
        rounded(planned.all(Quantity.GENERATION_REACTIVE, generators)),
        period
            .searched()
            .map(
                worst ->
                    seen(model, NetworkState.injections(model, worst.dispatch()), worst.outcome()))
            .orElseGet(() -> seen(model, injections, new double[model.uncertainty().size()])),
        new Held(
            planned.leaves(),
            model
                .operatingPoints()
                .map(points -> points.realTimePoint(period.index()))
                .orElse(new double[0][])));
  }

  private static Hidden hidden(SystemModel model, TrueExtreme extreme, HiddenState state) {
    double[] truth = rounded(extreme.figures(state.truth()));
    int worst = extreme.worstAmong(truth);
    return new Hidden(
        extreme,
        state.period(),
        seen(model, state.injections(), state.outcome()),
        Figures.rounded(extreme.figures(state.seen())[worst]),
        truth[worst]);
  }

  private static Seen seen(SystemModel model, Injections injections, double[] outcome) {
    return new Seen(
        rounded(injections), rounded(model.uncertainty().shiftsByBus(outcome)), outcome);
  }

  private static Injections rounded(Injections exact) {
    return new Injections(
        rounded(exact.power()), rounded(exact.reactive()), rounded(exact.voltages()), exact.idle());
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values).map(Figures::rounded).toArray();
  }
}
