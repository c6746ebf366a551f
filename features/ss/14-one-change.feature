@ss
Feature: SS with one change at a time
  A longer scenario changes several things, and its failure does not say which one matters. Each of
  these short ones changes one thing, under otherwise unlike configurations.

  @SS-CHANGE-01 @REQ-SS-11 @REQ-SS-23
  Scenario Outline: A k that was changed to <new> still holds after the wrap: <case>
    Given a call on uplink slots <uplink>
    And one QPSK SS symbol in <slot>
    And k is <old> and M is 1
    And the call starts at SFN' <start>
    When the network commands every slot up for 2 sub-frames
    And k becomes <new> at once
    And the network commands every slot up for 7 sub-frames
    And the network commands every slot down for 3 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case        | uplink        | slot | old | new | start |
      | larger      | TS1           | TS3  | 1   | 4   | 8186  |
      | smaller     | TS2           | TS6  | 6   | 2   | 8188  |
      | three slots | TS1, TS2, TS3 | TS5  | 3   | 2   | 8186  |

  @SS-CHANGE-02 @REQ-SS-11 @REQ-SS-17 @REQ-SS-26
  Scenario Outline: A slot that is given back takes the k that came while it was away: <case>
    Given a call on uplink slots <both>
    And the downlink:
      | slot   | codes | additional channels |
      | <slot> | 1, 2  | 1                   |
    And k is <old> and M is 1
    When the network commands every slot up for 4 sub-frames
    And the uplink becomes <kept> at once
    And k becomes <new> at once
    And the network commands every slot up for 2 sub-frames
    And the uplink becomes <both> at once
    And the network commands every slot down for 4 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case        | both     | kept | slot | old | new |
      | the first   | TS1, TS2 | TS2  | TS4  | 4   | 2   |
      | the last    | TS1, TS2 | TS1  | TS0  | 2   | 3   |
      | after a gap | TS1, TS4 | TS1  | TS6  | 5   | 2   |

  @SS-CHANGE-03 @REQ-SS-17 @REQ-SS-26
  Scenario Outline: A second uplink CCTrCH leaves, and the first keeps their shared slot: <case>
    Given a call on uplink slots <first>
    And another uplink CCTrCH on slots <second>
    And the downlink:
      | slot   | codes | additional channels |
      | <slot> | 1-3   | 2                   |
    And k is 2 and M is 1
    When the network commands every slot up for 2 sub-frames
    And the uplink becomes <first> at once
    And the network keeps changing its commands for 8 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case            | first         | second | slot |
      | the first slot  | TS1, TS2      | TS1    | TS4  |
      | the last slot   | TS1, TS2, TS3 | TS3    | TS0  |
      | the middle slot | TS2, TS3, TS4 | TS3    | TS6  |

  @SS-CHANGE-04 @REQ-SS-14 @REQ-SS-15 @REQ-SS-26
  Scenario Outline: An SF 1 slot changes only its number of SS symbols: <case>
    Given a call on uplink slots <uplink>
    And the downlink:
      | slot   | SF | modulation   | SS symbols |
      | <slot> | 1  | <modulation> | <old>      |
    And k is 2 and M is 1
    When the network commands every slot up for 2 sub-frames
    And at once the downlink becomes:
      | slot   | SF | modulation   | SS symbols |
      | <slot> | 1  | <modulation> | <new>      |
    And the network keeps changing its commands for 8 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case          | uplink        | slot | modulation | old     | new     |
      | fewer         | TS1           | TS3  | QPSK       | sixteen | one     |
      | fewer in 8PSK | TS1, TS2      | TS0  | 8PSK       | sixteen | one     |
      | more          | TS1, TS2, TS3 | TS6  | QPSK       | one     | sixteen |
      | more in 8PSK  | TS1, TS2      | TS5  | 8PSK       | one     | sixteen |

  @SS-CHANGE-05 @REQ-SS-04 @REQ-SS-06 @REQ-SS-26 @REQ-SS-28
  Scenario Outline: The channels of one slot change in one way: <case>
    Given a call on uplink slots TS1 and TS2
    And the downlink:
      | slot   | codes       | modulation | additional channels | channels left |
      | <slot> | <old codes> | <old>      | <NSS>               | <old NRM>     |
    And k is 2 and M is 1
    When the network commands every slot up for 2 sub-frames
    And at once the downlink becomes:
      | slot   | codes       | modulation | additional channels | channels left |
      | <slot> | <new codes> | QPSK       | <NSS>               | <new NRM>     |
    And the network keeps changing its commands for 8 sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case          | slot | old codes | new codes | old  | NSS | old NRM | new NRM |
      | one more left | TS5  | 1, 2      | 1, 2      | QPSK | 1   | 1       | 2       |
      | two more left | TS0  | 7, 3, 9   | 7, 3, 9   | QPSK | 2   | 1       | 3       |
      | p swapped     | TS3  | 1, 2      | 2, 1      | QPSK | 0   | 2       | 2       |
      | p turned      | TS6  | 4, 8, 12  | 12, 4, 8  | QPSK | 0   | 3       | 3       |
      | back to QPSK  | TS5  | 1         | 1         | 8PSK | 0   | 1       | 1       |

  @SS-CHANGE-06 @REQ-SS-08 @REQ-SS-09 @REQ-SS-15
  Scenario Outline: A period has 256 commands for one slot: <case>
    Given a call on uplink slot TS1
    And the downlink:
      | slot | SF | SS symbols |
      | TS2  | 1  | sixteen    |
      | TS3  | 1  | sixteen    |
      | TS4  | 1  | <further>  |
      | TS5  | 1  | <further>  |
    And k is 2 and M is <M>
    When the network commands TS1 up for <M> sub-frames
    And the network commands TS1 down for <M> sub-frames
    Then the uplink timing follows the specification

    Examples:
      | case    | further | M |
      | 32 by 8 | none    | 8 |
      | 64 by 4 | sixteen | 4 |
