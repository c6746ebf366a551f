package io.ulsync.baseline;

import io.cucumber.java.en.Given;

/** The one step of an empty scenario. */
public final class EmptySteps {
  @Given("nothing")
  public void nothing() {}
}
