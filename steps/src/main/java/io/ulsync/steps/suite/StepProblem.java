package io.ulsync.steps.suite;

import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import io.ulsync.drivers.text.Characters;
import io.ulsync.steps.glue.Phrases;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts Cucumber's reasons for a failed step into a user's words. */
final class StepProblem {
  private StepProblem() {}

  static String of(TestStepFinished event) {
    Status status = event.getResult().getStatus();
    Throwable error = event.getResult().getError();
    String problem = error == null ? "The step is " + status + "." : cause(error);
    if (!(event.getTestStep() instanceof PickleStepTestStep step)) {
      return problem;
    }
    if (status == Status.UNDEFINED) {
      return undefined(step.getStep().getText());
    }
    if (problem.contains("is defined with")) {
      return step.getStep().getArgument() == null
          ? "This step needs a table under it."
          : "This step takes no table or text block. Remove it.";
    }
    return problem + Characters.lookAlikes(problem);
  }

  private static String undefined(String text) {
    String shown = text.length() > 120 ? text.substring(0, 120) + "..." : text;
    String nearest = Phrases.nearest(text);
    boolean byCase = text.replaceAll("\\d+", "").equalsIgnoreCase(nearest.replaceAll("\\d+", ""));
    String remark = byCase ? ", in that letter case" : "";
    return ("Undefined step \"%s\". The nearest known phrase is \"%s\"%s; `ulsync steps` lists"
            + " them all.%s")
        .formatted(shown, nearest, remark, Characters.lookAlikes(text));
  }

  /** The most specific message: a refusal by a step, if Cucumber wrapped one. */
  static String cause(Throwable error) {
    Throwable cause = error;
    while (!(cause instanceof IllegalArgumentException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof NoSuchFileException gone) {
      return FeatureFiles.gone(gone);
    }
    return Objects.toString(cause.getMessage(), cause.toString()).lines().findFirst().orElse("");
  }
}
