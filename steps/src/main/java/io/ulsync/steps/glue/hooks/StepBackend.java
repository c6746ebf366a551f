package io.ulsync.steps.glue.hooks;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.ScenarioScoped;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.SourceReference;
import io.cucumber.core.backend.StepDefinition;
import java.lang.reflect.Field;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Cucumber backend with no steps of its own. It makes every step definition, the user's too, end
 * with {@link Hooks#endStep}.
 *
 * <p>An {@code @AfterStep} hook cannot do this: Cucumber has reported the step as passed before the
 * hook runs. Cucumber has no public way to wrap a step, so this reads its list of definitions by
 * reflection. If a release of Cucumber lacks that list, the {@code @After} hook runs the test.
 */
public final class StepBackend implements BackendProviderService, Backend {
  private List<StepDefinition> definitions = new ArrayList<>();

  @Override
  public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> classLoader) {
    return new StepBackend();
  }

  @Override
  @SuppressWarnings("unchecked")
  public void loadGlue(Glue glue, List<URI> gluePaths) {
    try {
      Field field = glue.getClass().getDeclaredField("stepDefinitions");
      field.setAccessible(true);
      definitions = (List<StepDefinition>) field.get(glue);
    } catch (ReflectiveOperationException | RuntimeException e) {
      System.getLogger(StepBackend.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "With this release of Cucumber, a hook and not a step shows each verdict: " + e);
    }
  }

  /** By now every backend has loaded its glue, in whatever order they were found. */
  @Override
  public void buildWorld() {
    // Cucumber removes a scenario's own definitions by their type, so those stay as they are.
    definitions.replaceAll(
        step ->
            step instanceof Wrapped || step instanceof ScenarioScoped ? step : new Wrapped(step));
  }

  @Override
  public void disposeWorld() {
    // Nothing is kept for a scenario.
  }

  @Override
  public @Nullable Snippet getSnippet() {
    return null;
  }

  private record Wrapped(StepDefinition step) implements StepDefinition {
    @Override
    public void execute(Object[] arguments) {
      step.execute(arguments);
      Hooks.endStep();
    }

    @Override
    public List<ParameterInfo> parameterInfos() {
      return step.parameterInfos();
    }

    @Override
    public String getPattern() {
      return step.getPattern();
    }

    @Override
    public boolean isDefinedAt(StackTraceElement element) {
      return step.isDefinedAt(element);
    }

    @Override
    public String getLocation() {
      return step.getLocation();
    }

    @Override
    public Optional<SourceReference> getSourceReference() {
      return step.getSourceReference();
    }
  }
}
