@ss
Feature: SS at SF 1 and in mixed slots
  A channel at SF 1 has sixteen symbols after the midamble. All, one or none of them are SS.

  Rule: Sixteen symbols are numbered in the order of time

    @SS-SF1-01 @REQ-SS-15 @REQ-SS-21 @REQ-SS-22
    Scenario: Sixteen symbols serve three slots
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | SF | SS symbols |
        | TS4  | 1  | sixteen    |
      And k is 2 and M is 1
      When the network commands TS1 up, TS2 down and TS3 nothing for 4 sub-frames
      And the network keeps changing its commands for 24 sub-frames
      Then the SS symbols control these slots:
        | SFN' | slots                                                                          |
        | 0    | TS1, TS2, TS3, TS2, TS3, TS1, TS3, TS1, TS2, TS1, TS2, TS3, TS2, TS3, TS1, TS3 |
        | 1    | TS1, TS2, TS1, TS2, TS3, TS2, TS3, TS1, TS3, TS1, TS2, TS1, TS2, TS3, TS2, TS3 |
      And the uplink timing follows the specification

    @SS-SF1-02 @REQ-SS-14 @REQ-SS-15 @REQ-SS-21
    Scenario Outline: Sixteen <modulation> symbols serve <uplink>
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot   | SF | modulation   | SS symbols |
        | <slot> | 1  | <modulation> | sixteen    |
      And k is 2 and M is <M>
      When the network keeps changing its commands for 48 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case   | uplink                       | slot | modulation | M |
        | 1 QPSK | TS1                          | TS6  | QPSK       | 1 |
        | 2 QPSK | TS1, TS2                     | TS6  | QPSK       | 1 |
        | 4 QPSK | TS1, TS2, TS3, TS4           | TS6  | QPSK       | 1 |
        | 5 QPSK | TS1, TS2, TS3, TS4, TS5      | TS6  | QPSK       | 1 |
        | 6 QPSK | TS1, TS2, TS3, TS4, TS5, TS6 | TS0  | QPSK       | 1 |
        | 3 QPSK | TS1, TS2, TS3                | TS6  | QPSK       | 3 |
        | 1 8PSK | TS1                          | TS6  | 8PSK       | 2 |
        | 2 8PSK | TS1, TS2                     | TS6  | 8PSK       | 1 |
        | 5 8PSK | TS1, TS2, TS3, TS4, TS5      | TS6  | 8PSK       | 1 |
        | 6 8PSK | TS1, TS2, TS3, TS4, TS5, TS6 | TS0  | 8PSK       | 1 |

      @smoke
      Examples: In the smoke test
        | case   | uplink        | slot | modulation | M |
        | 3 8PSK | TS1, TS2, TS3 | TS6  | 8PSK       | 1 |

    @SS-SF1-03 @REQ-SS-15 @REQ-SS-21
    Scenario: Sixteen raw words reach their slots
      With four slots, each sub-frame has the same association, so the bits can be written out.
      Given a call on uplink slots TS1, TS2, TS3 and TS4
      And the downlink:
        | slot | SF | SS symbols |
        | TS5  | 1  | sixteen    |
      And k is 2 and M is 1
      When the network sends "11 00 01 01 00 01 01 11 01 01 11 00 01 11 00 01" on TS5 code 1 for 6 sub-frames
      Then the SS symbols control these slots:
        | SFN' | slots                                                                          |
        | 0    | TS1, TS2, TS3, TS4, TS2, TS3, TS4, TS1, TS3, TS4, TS1, TS2, TS4, TS1, TS2, TS3 |
      And the uplink timing follows the specification

    @SS-SF1-04 @REQ-SS-01 @REQ-SS-14
    Scenario Outline: With one <modulation> SS symbol at SF 1, the other fifteen are user data
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | SF | modulation   | SS symbols | additional channels |
        | TS4  | 1  | <modulation> | one        | <NSS>               |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case      | uplink        | modulation | NSS |
        | one slot  | TS1           | QPSK       | 0   |
        | two slots | TS1, TS2      | QPSK       | 3   |
        | 8PSK      | TS1, TS2, TS3 | 8PSK       | 0   |

    @SS-SF1-05 @REQ-SS-06 @REQ-SS-15
    Scenario: Additional channels add nothing at SF 1
      There is only one channel, whatever NSS asks for.
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | SF | SS symbols | additional channels |
        | TS4  | 1  | sixteen    | 2                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 24 sub-frames
      Then the uplink timing follows the specification

  Rule: Each slot has its own spreading factor, modulation and number of symbols

    @SS-MIXED-01 @REQ-SS-14 @REQ-SS-18 @REQ-SS-19 @REQ-SS-27 @REQ-SS-28
    Scenario Outline: Two downlink slots: <case>
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot   | SF     | modulation     | SS symbols  |
        | <slot> | <SF 1> | <modulation 1> | <symbols 1> |
        | TS6    | <SF 2> | <modulation 2> | <symbols 2> |
      And k is 2 and M is 1
      When the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification

      Examples: Modulations
        | case           | uplink        | slot | SF 1 | modulation 1 | symbols 1 | SF 2 | modulation 2 | symbols 2 |
        | QPSK then 8PSK | TS1, TS2      | TS4  | 16   | QPSK         | one       | 16   | 8PSK         | one       |
        | 8PSK then QPSK | TS1, TS2, TS3 | TS4  | 16   | 8PSK         | one       | 16   | QPSK         | one       |
        | data in 8PSK   | TS1, TS2      | TS4  | 16   | 8PSK         | none      | 16   | QPSK         | one       |

      Examples: Spreading factors
        | case                 | uplink                  | slot | SF 1 | modulation 1 | symbols 1 | SF 2 | modulation 2 | symbols 2 |
        | sixteen then one     | TS1, TS2, TS3, TS4      | TS5  | 1    | QPSK         | sixteen   | 16   | QPSK         | one       |
        | one then sixteen     | TS1, TS2, TS3, TS4      | TS5  | 16   | QPSK         | one       | 1    | QPSK         | sixteen   |
        | one at SF 1 first    | TS1, TS2, TS3           | TS4  | 1    | QPSK         | one       | 16   | QPSK         | one       |
        | one at SF 1 last     | TS1, TS2, TS3           | TS4  | 16   | QPSK         | 16/SF     | 1    | QPSK         | one       |
        | data at SF 1         | TS1, TS2, TS3           | TS4  | 1    | QPSK         | none      | 16   | QPSK         | one       |
        | thirty-two           | TS1, TS2, TS3, TS4, TS5 | TS0  | 1    | QPSK         | sixteen   | 1    | QPSK         | sixteen   |
        | one and sixteen SF 1 | TS1, TS2, TS3           | TS4  | 1    | QPSK         | one       | 1    | QPSK         | sixteen   |

      Examples: Both
        | case                | uplink                  | slot | SF 1 | modulation 1 | symbols 1 | SF 2 | modulation 2 | symbols 2 |
        | 8PSK sixteen in TS0 | TS1, TS2, TS3, TS4, TS5 | TS0  | 1    | 8PSK         | sixteen   | 16   | QPSK         | one       |
        | 80 bits             | TS1, TS2, TS3           | TS5  | 1    | QPSK         | sixteen   | 1    | 8PSK         | sixteen   |

    @SS-MIXED-02 @REQ-SS-05 @REQ-SS-20 @REQ-SS-28
    Scenario: Several 8PSK channels at SF 16
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes       | modulation | additional channels |
        | TS5  | 9, 4, 13, 1 | 8PSK       | 2                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification

    @SS-MIXED-03 @REQ-SS-03 @REQ-SS-14 @REQ-SS-18 @REQ-SS-19
    Scenario: Every kind of slot in one sub-frame
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | SF | codes   | modulation | SS symbols | additional channels |
        | TS0  | 16 | 7, 2, 1 | QPSK       | one        | 1                   |
        | TS4  | 1  | 1       | 8PSK       | sixteen    | 0                   |
        | TS5  | 1  | 1       | QPSK       | none       | 0                   |
        | TS6  | 16 | 3, 8    | 8PSK       | 16/SF      | 0                   |
      And k is 2 and M is 2
      When the network keeps changing its commands for 48 sub-frames
      Then the uplink timing follows the specification

    @SS-MIXED-04 @REQ-SS-15 @REQ-SS-24
    Scenario: Eighty symbols, the most that two uplink slots can have
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | SF | SS symbols |
        | TS0  | 1  | sixteen    |
        | TS3  | 1  | sixteen    |
        | TS4  | 1  | sixteen    |
        | TS5  | 1  | sixteen    |
        | TS6  | 1  | sixteen    |
      And k is 2 and M is 1
      When the network keeps changing its commands for 16 sub-frames
      Then the uplink timing follows the specification

    @SS-MIXED-06 @smoke @REQ-SS-15 @REQ-SS-24
    Scenario: Sixty-five symbols serve two slots
      The last one changes the association, so it cannot be dropped unseen.
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | SF | SS symbols |
        | TS0  | 1  | sixteen    |
        | TS3  | 1  | sixteen    |
        | TS4  | 1  | sixteen    |
        | TS5  | 1  | sixteen    |
        | TS6  | 16 | one        |
      And k is 2 and M is 1
      When the network keeps changing its commands for 16 sub-frames
      Then the uplink timing follows the specification

    @SS-MIXED-05 @REQ-SS-15 @REQ-SS-24
    Scenario: Sixty-four symbols serve three slots
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | SF | SS symbols |
        | TS0  | 1  | sixteen    |
        | TS4  | 1  | sixteen    |
        | TS5  | 1  | sixteen    |
        | TS6  | 1  | sixteen    |
      And k is 2 and M is 1
      When the network keeps changing its commands for 20 sub-frames
      Then the uplink timing follows the specification
