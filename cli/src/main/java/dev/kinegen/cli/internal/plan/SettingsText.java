package dev.kinegen.cli.internal.plan;

import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.runtime.PlannerSettings;

/** The settings of a planner besides its cost, for the head of a report. */
public final class SettingsText {
  private SettingsText() {}

  public static String of(PlannerSettings settings) {
    return "%s solver, %s knots; weights: time %s, effort %s, singularity %s; eta1 %s, eta2 %s, epsilon %s%s"
        .formatted(
            PlainText.name(settings.solver()),
            settings.knots(),
            number(settings.timeWeight()),
            number(settings.effortWeight()),
            number(settings.singularityWeight()),
            number(settings.eta1()),
            number(settings.eta2()),
            number(settings.epsilon()),
            settings.minManipulability() > 0
                ? "; m at least " + number(settings.minManipulability())
                : "");
  }

  private static String number(double value) {
    return Decimals.rounded(value, 5);
  }
}
