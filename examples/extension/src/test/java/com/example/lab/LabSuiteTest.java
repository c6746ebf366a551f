package com.example.lab;

import io.cucumber.junit.platform.engine.Constants;
import io.ulsync.steps.UlsyncSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Runs this project's features, from Maven or an IDE, on the UE that {@code ulsync.ue} names. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features")
@ConfigurationParameter(
    key = Constants.GLUE_PROPERTY_NAME,
    value = UlsyncSuite.GLUE + ",com.example.lab")
class LabSuiteTest {}
