@ss
Feature: SS over the whole range of the advance
  A UE follows its commands from 0 to 96 chips. At or beyond an end it may stop, at one level that
  it never passes. It may never wrap or jump.

  @SS-RANGE-01 @REQ-SS-08 @REQ-SS-09
  Scenario: One slot climbs the whole range, comes down through it, and turns again
    The counts take even the shortest steps past both ends, wherever the UE begins. The small
    steps after each show a UE that has stopped less than a chip too soon.
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 8 and M is 1
    When the network commands TS1 up for 120 sub-frames
    And k becomes 1 at once
    And the network commands TS1 up for 12 sub-frames
    And k becomes 8 at once
    And the network commands TS1 down for 260 sub-frames
    And k becomes 1 at once
    And the network commands TS1 down for 12 sub-frames
    And the network commands TS1 up for 12 sub-frames
    Then the uplink timing follows the specification

  @SS-RANGE-02 @smoke @REQ-SS-08 @REQ-SS-16
  Scenario: Three slots follow their own commands high and low in the range
    The sum behind their average is then at its largest, and at its smallest. Steps of 7/8
    chip straddle the whole chips at which a carry can be lost.
    Given a call on uplink slots TS1, TS2 and TS3
    And the downlink:
      | slot | codes | additional channels |
      | TS4  | 1-3   | 2                   |
    And k is 7 and M is 1
    When the network commands every slot up for 108 sub-frames
    And the network commands every slot down for 8 sub-frames
    And k becomes 2 at once
    And the network keeps changing its commands for 12 sub-frames
    And k becomes 7 at once
    And the network commands every slot down for 108 sub-frames
    And k becomes 2 at once
    And the network keeps changing its commands for 12 sub-frames
    Then the uplink timing follows the specification
