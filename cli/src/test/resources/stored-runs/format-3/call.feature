Feature: A call that was recorded

  @OLD-05
  Scenario: What the network sent
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 2 and M is 1
    When the network sends what was recorded
    Then the uplink timing follows the specification
