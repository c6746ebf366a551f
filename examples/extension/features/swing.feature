@ss
Feature: Swings of growing width

  @LAB-SWING-01
  Scenario: A slot comes back from swings at two step sizes
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 1 and M is 2
    When the network swings TS1 up and down 3 times, ever wider
    And k becomes 4 and M becomes 2 at the next radio frame
    And the network swings TS1 up and down 3 times, ever wider
    Then the uplink timing follows the specification
