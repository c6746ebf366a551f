@ss
Feature: SS symbols that cast the deciding vote
  Where several symbols serve one slot, commands that agree cannot show that a UE loses one of them.
  Here each in turn differs from the rest. That shows a loss if the UE's combining is declared.
  Otherwise these scenarios show only that no slot moves in a way that nothing asked for.

  @SS-VOTE-01 @REQ-SS-02 @REQ-SS-14 @REQ-SS-21
  Scenario Outline: Each symbol of one downlink slot decides: <case>
    Given a call on uplink slots <uplink>
    And the downlink:
      | slot   | SF   | codes   | modulation   | SS symbols | additional channels |
      | <slot> | <SF> | <codes> | <modulation> | 16/SF      | 15                  |
    And k is 2 and M is 1
    When the network makes room for 1 step down
    And each SS symbol in turn casts the deciding vote
    Then the uplink timing follows the specification

    Examples:
      | case              | uplink        | slot | SF | codes | modulation |
      | QPSK at SF 1      | TS1           | TS0  | 1  | 1     | QPSK       |
      | QPSK at SF 16     | TS1           | TS6  | 16 | 1-16  | QPSK       |
      | 8PSK, three slots | TS1, TS2, TS3 | TS5  | 1  | 1     | 8PSK       |

    @smoke
    Examples: In the smoke test
      | case         | uplink | slot | SF | codes | modulation |
      | 8PSK at SF 1 | TS1    | TS4  | 1  | 1     | 8PSK       |

  @SS-VOTE-02 @smoke @REQ-SS-02 @REQ-SS-15 @REQ-SS-18 @REQ-SS-19
  Scenario: Each of ninety-six symbols decides, the most that a sub-frame can hold
    Given a call on uplink slot TS1
    And the downlink:
      | slot | SF | SS symbols |
      | TS0  | 1  | sixteen    |
      | TS2  | 1  | sixteen    |
      | TS3  | 1  | sixteen    |
      | TS4  | 1  | sixteen    |
      | TS5  | 1  | sixteen    |
      | TS6  | 1  | sixteen    |
    And k is 2 and M is 1
    When the network makes room for 1 step down
    And each SS symbol in turn casts the deciding vote
    Then the uplink timing follows the specification

  @SS-VOTE-03 @REQ-SS-02 @REQ-SS-09
  Scenario Outline: Each sub-frame of a period of <M> decides
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 2 and M is <M>
    When the network makes room for 1 step down
    And each SS symbol in turn casts the deciding vote
    Then the uplink timing follows the specification

    Examples:
      | M |
      | 3 |
      | 8 |
