@ss
Feature: My first uplink timing test
  `ulsync steps` lists every phrase, and `ulsync explain` with this file shows what it sends.

  @LAB-01
  Scenario: Two slots follow their own commands
    Given a call on uplink slots TS1 and TS2
    And the downlink:
      | slot | SF | codes | modulation | SS symbols | additional channels |
      | TS4  | 16 | 1, 2  | QPSK       | one        | 1                   |
    And k is 2 and M is 2
    When the network commands TS1 up and TS2 down for 8 sub-frames
    Then the uplink timing follows the specification
