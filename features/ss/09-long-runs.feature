@ss
Feature: SS over long runs
  An error far below the uncertainty of one reading adds up over many steps, and a rare slip needs
  many chances. All but the last fit the smallest buffer that the test interface allows.

  @SS-LONG-01 @REQ-SS-08 @REQ-SS-12
  Scenario Outline: Hundreds of steps <direction> with k = <k> show any bias
    They begin at one end of the guard period, and cross all of it.
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 8 and M is 1
    When the network commands TS1 <first> for 108 sub-frames
    And k becomes <k> at once
    And the network commands TS1 <direction> for <steps> sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case | k | direction | first | steps |
      | up   | 1 | up        | down  | 870   |
      | down | 2 | down      | up    | 440   |

  @SS-LONG-02 @REQ-SS-09 @REQ-SS-27
  Scenario: Five seconds without a step show any drift, and the UE still listens afterwards
    Given a call on uplink slots TS1 and TS2
    And one QPSK SS symbol in TS4
    And k is 2 and M is 1
    When the network commands TS1 up and TS2 down for 8 sub-frames
    And the network commands nothing for 990 sub-frames
    And the network commands TS1 down and TS2 up for 16 sub-frames
    Then the uplink timing follows the specification

  @SS-LONG-03 @REQ-SS-02 @REQ-SS-09 @REQ-SS-22
  Scenario Outline: Five seconds of changing commands with M = <M> show a rare slip
    Given a call on uplink slots TS1, TS2 and TS3
    And the downlink:
      | slot | codes | additional channels |
      | TS5  | 4, 2  | 1                   |
    And k is 2 and M is <M>
    And the call starts at SFN' <start>
    When the network keeps changing its commands for 1000 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | M | start |
      | 1 | 2500  |
      | 5 | 7700  |

  @SS-LONG-04 @REQ-SS-08 @REQ-SS-09 @REQ-SS-22
  Scenario: Twenty seconds of steps to and fro
    This reaches counters that only overflow after thousands of sub-frames.
    Given a call on uplink slots TS1, TS2 and TS3
    And the downlink:
      | slot | codes | additional channels |
      | TS4  | 1, 2  | 1                   |
    And k is 2 and M is 1
    And the call starts at SFN' 3000
    When the network repeats these commands for 4200 sub-frames:
      | TS1     | TS2     | TS3     |
      | up      | down    | nothing |
      | up      | nothing | down    |
      | down    | up      | up      |
      | nothing | down    | up      |
      | down    | up      | down    |
    Then the uplink timing follows the specification
