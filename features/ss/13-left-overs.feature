@ss
Feature: SS commands that are left over
  A command belongs to its slot and its call, and to one period of them. When either goes, commands
  that still wait must not act later.

  @SS-LEFT-01 @REQ-SS-09 @REQ-SS-17 @REQ-SS-26
  Scenario Outline: A slot is released with commands waiting, and given back between two updates: <case>
    A slot may return at any advance, so only an update after its first sub-frame can show them.
    Given a call on uplink slots TS1 and TS2
    And the downlink:
      | slot | codes | additional channels |
      | TS4  | 1-4   | 3                   |
    And k is 2 and M is <M>
    When the network commands every slot <first> for <room> sub-frames
    And the network commands TS2 <waiting> for <before> sub-frames
    And the uplink becomes TS1 at once
    And the network commands nothing for <away> sub-frames
    And the uplink becomes TS1 and TS2 at once
    And the network commands nothing for <M> sub-frames
    And the network commands TS2 <first> for <M> sub-frames
    And the network commands TS2 <waiting> for <M> sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case              | M | first | room | waiting | before | away |
      | up, M 8           | 8 | down  | 16   | up      | 6      | 16   |
      | down, M 7         | 7 | up    | 14   | down    | 6      | 14   |
      | down, M 5         | 5 | up    | 10   | down    | 4      | 10   |
      | within one period | 8 | up    | 16   | down    | 2      | 4    |

    @smoke
    Examples: In the smoke test
      | case    | M | first | room | waiting | before | away |
      | up, M 3 | 3 | down  | 6    | up      | 2      | 6    |

  @SS-LEFT-02 @REQ-SS-09 @REQ-SS-17 @REQ-SS-26
  Scenario Outline: Two slots return just before an update, with old <waiting> commands and no new one
    One symbol cannot reach both in time, so even a UE that follows its newest command shows them.
    Given a call on uplink slots TS1, TS2 and TS3
    And one QPSK SS symbol in TS4
    And k is 2 and M is 7
    When the network commands every slot <first> for 14 sub-frames
    And the network commands every slot <waiting> for 6 sub-frames
    And the uplink becomes TS1 at once
    And the uplink becomes TS1, TS2 and TS3 at SFN' 34
    And the network commands every slot <waiting> for 8 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | waiting | first |
      | up      | down  |
      | down    | up    |

  @SS-LEFT-03 @REQ-SS-09
  Scenario Outline: A call ends with <waiting> commands waiting, and the next begins with none
    The new call has an update within its first few sub-frames, before most slots have had a command.
    Given a call on uplink slots TS1, TS2 and TS3
    And one QPSK SS symbol in TS4
    And k is 4 and M is 8
    And the call starts at SFN' <start>
    When the network commands every slot <waiting> for 7 sub-frames
    And the call is dropped, and a new one starts at SFN' <next>
    And the network commands nothing for 9 sub-frames
    And the network commands every slot up for 8 sub-frames
    And the network commands every slot down for 8 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | waiting | start | next |
      | up      | 0     | 7    |
      | down    | 400   | 1021 |

  @SS-LEFT-04 @REQ-SS-09 @REQ-SS-10
  Scenario: A new call takes nothing from the k, M and slots of the call before
    Given a call on uplink slots TS1 and TS2
    And one QPSK SS symbol in TS0
    And k is 8 and M is 5
    When the network commands every slot up for 9 sub-frames
    And the call is dropped, and a new one starts at SFN' 9
    And a call on uplink slots TS2 and TS3
    And one QPSK SS symbol in TS6
    And k is 2 and M is 2
    And the network commands nothing for 3 sub-frames
    And the network keeps changing its commands for 12 sub-frames
    Then the uplink timing follows the specification
