// A tab that groups the scenarios by procedure and requirement.
allure.api.addTab("requirements", {
  title: "Requirements",
  icon: "fa fa-list",
  route: "requirements(/)(:testGroup)(/)(:testResult)(/)(:testResultTab)(/)",
  onEnter: (testGroup, testResult, testResultTab) =>
    new allure.components.TreeLayout({
      testGroup,
      testResult,
      testResultTab,
      tabName: "Requirements",
      baseUrl: "requirements",
      url: "data/requirements.json",
      csvUrl: "data/suites.csv",
    }),
});
