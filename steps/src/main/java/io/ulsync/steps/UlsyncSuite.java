package io.ulsync.steps;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The shipped features, for Maven or an IDE. The system properties {@code ulsync.ue}, {@code
 * ulsync.baud}, {@code ulsync.bench} and {@code ulsync.uncertainty} stand for the flags of {@code
 * ulsync run}, and {@code ulsync.runs} names the folder in which the run's folder is made.
 */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("io.ulsync.features")
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = UlsyncSuite.GLUE)
@ConfigurationParameter(
    key = Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME,
    value = "long")
public class UlsyncSuite {
  /** The package of the step definitions, for a suite of your own. */
  public static final String GLUE = "io.ulsync.steps.glue";
}
