@ss
Feature: SS channels and their order
  Codes are listed in the order of their sequence number p. Every channel that carries no SS is
  filled with user data that says the opposite of the real commands.

  Rule: The channels with the lowest p carry SS, as far as NSS and rate matching allow

    @SS-CHANNEL-01 @REQ-SS-01 @REQ-SS-04
    Scenario Outline: Of the codes <codes>, only the first carries SS
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | codes   |
        | TS4  | <codes> |
      And k is 2 and M is 1
      When the network keeps changing its commands for 24 sub-frames
      Then the SS channels are, in order, "TS4 code <SS code>"
      And the uplink timing follows the specification

      Examples:
        | case         | codes    | SS code | uplink        |
        | lowest code  | 1, 2, 3  | 1       | TS1, TS2      |
        | middle code  | 9, 2, 14 | 9       | TS1           |
        | highest code | 16-1     | 16      | TS1, TS2, TS3 |

    @SS-CHANNEL-02 @REQ-SS-05 @REQ-SS-06
    Scenario Outline: NSS is <NSS> and rate matching leaves <NRM> of the codes <codes>
      With five uplink slots, one symbol more or fewer changes the association at once.
      Given a call on uplink slots TS1, TS2, TS3, TS4 and TS5
      And the downlink:
        | slot | codes   | additional channels | channels left |
        | TS6  | <codes> | <NSS>               | <NRM>         |
      And k is 2 and M is 1
      When the network keeps changing its commands for 32 sub-frames
      Then the uplink timing follows the specification

      Examples: NSS is the limit
        | NSS | NRM | codes       |
        | 1   | 4   | 12, 7, 3, 1 |
        | 2   | 4   | 5, 16, 9, 2 |

      Examples: NSS is the limit, up to its largest values
        | NSS | NRM | codes |
        | 3   | 6   | 6-1   |
        | 7   | 16  | 16-1  |
        | 8   | 12  | 3-14  |
        | 14  | 16  | 16-1  |

      Examples: Both limits meet
        | NSS | NRM | codes       |
        | 0   | 1   | 8, 4        |
        | 2   | 3   | 11, 4, 8, 1 |
        | 15  | 16  | 1-16        |

      Examples: Rate matching is the limit
        | NSS | NRM | codes       |
        | 1   | 1   | 10, 5       |
        | 3   | 2   | 9, 13, 1, 2 |

      Examples: Rate matching is the limit, or NSS asks for more channels than there are
        | NSS | NRM | codes   |
        | 3   | 3   | 4-1     |
        | 15  | 1   | 7, 3, 2 |
        | 15  | 15  | 16-1    |
        | 5   | 2   | 6, 2    |

    @SS-CHANNEL-03 @REQ-SS-05 @REQ-SS-06
    Scenario: Each slot has its own NSS and its own rate matching
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | codes   | additional channels | channels left |
        | TS4  | 3, 2, 1 | 0                   | 3             |
        | TS5  | 8, 6, 4 | 2                   | 2             |
        | TS6  | 7, 9, 5 | 1                   | 3             |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS4 code 3, TS5 code 6, TS5 code 8, TS6 code 7, TS6 code 9"
      And the uplink timing follows the specification

    @SS-CHANNEL-04 @smoke @REQ-SS-04 @REQ-SS-05 @REQ-SS-06 @REQ-SS-18
    Scenario: Each CCTrCH in a shared slot has its own SS channels
      The lowest p is taken in each CCTrCH, not once in the slot.
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes    | additional channels | channels left |
        | TS5  | 10, 1    | 0                   | 2             |
        | TS5  | 12, 4, 2 | 2                   | 2             |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS5 code 4, TS5 code 10, TS5 code 12"
      And the uplink timing follows the specification

    @SS-CHANNEL-07 @REQ-SS-05 @REQ-SS-06 @REQ-SS-18
    Scenario Outline: Two CCTrCHs in one slot differ in <case>
      Neither one's NSS or NRM may be taken for the other's.
      Given a call on uplink slots TS1, TS2, TS3, TS4 and TS5
      And the downlink:
        | slot | codes    | additional channels | channels left |
        | TS6  | 9, 3, 5  | <NSS 1>             | <NRM 1>       |
        | TS6  | 8, 2, 11 | <NSS 2>             | <NRM 2>       |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case         | NSS 1 | NRM 1 | NSS 2 | NRM 2 |
        | NRM, falling | 2     | 3     | 2     | 1     |
        | NSS, rising  | 0     | 3     | 2     | 3     |
        | NSS, falling | 2     | 3     | 0     | 3     |

      @smoke
      Examples: In the smoke test
        | case        | NSS 1 | NRM 1 | NSS 2 | NRM 2 |
        | NRM, rising | 2     | 1     | 2     | 3     |

  Rule: A slot has no SS symbol, one, or 16/SF

    @SS-CHANNEL-05 @REQ-SS-01 @REQ-SS-03 @REQ-SS-14
    Scenario Outline: SS symbols in TS0, TS4 and TS6: <TS0>, <TS4> and <TS6>
      At SF 16, 16/SF is one symbol. A slot without SS has none, whatever its NSS.
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | SS symbols | additional channels |
        | TS0  | 2, 1  | <TS0>      | 1                   |
        | TS4  | 5     | <TS4>      | 0                   |
        | TS6  | 3, 4  | <TS6>      | 0                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | TS0   | TS4   | TS6   |
        | none  | one   | none  |
        | one   | none  | 16/SF |
        | none  | none  | one   |
        | 16/SF | none  | none  |
        | none  | 16/SF | 16/SF |

    @SS-CHANNEL-06 @REQ-SS-03 @REQ-SS-14 @REQ-SS-18
    Scenario: A CCTrCH without SS shares a slot with one that has it
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | codes | SS symbols | additional channels |
        | TS4  | 1, 2  | none       | 1                   |
        | TS4  | 6, 5  | one        | 1                   |
        | TS4  | 9     | none       | 0                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the SS channels are, in order, "TS4 code 5, TS4 code 6"
      And the uplink timing follows the specification

  Rule: Symbols are numbered by slot, then by spreading code, over all CCTrCHs

    @SS-ORDER-01 @REQ-SS-20
    Scenario: Codes are numbered by their number, not by p
      The codes have one and two digits, and lie in both halves of the tree.
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes        | additional channels |
        | TS5  | 10, 16, 2, 9 | 3                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS5 code 2, TS5 code 9, TS5 code 10, TS5 code 16"
      And the uplink timing follows the specification

    @SS-ORDER-02 @REQ-SS-20
    Scenario: The first and the last code keep their places
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 16, 1 | 1                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the SS channels are, in order, "TS5 code 1, TS5 code 16"
      And the uplink timing follows the specification

    @SS-ORDER-03 @REQ-SS-19
    Scenario: An earlier slot comes first, whatever its codes
      The slots are configured out of order, and their codes fall as time goes on.
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | codes |
        | TS6  | 1     |
        | TS4  | 12    |
        | TS5  | 7     |
      And k is 2 and M is 1
      When the network keeps changing its commands for 28 sub-frames
      Then the SS channels are, in order, "TS4 code 12, TS5 code 7, TS6 code 1"
      And the uplink timing follows the specification

    @SS-ORDER-04 @REQ-SS-19
    Scenario: TS0 comes before the other downlink slots
      It is configured last, and has the higher code.
      Given a call on uplink slots TS1, TS2, TS3
      And the downlink:
        | slot | codes |
        | TS5  | 1     |
        | TS0  | 8     |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS0 code 8, TS5 code 1"
      And the uplink timing follows the specification

    @SS-ORDER-05 @REQ-SS-19
    Scenario: TS0 comes first over a longer period too
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes | additional channels |
        | TS6  | 2, 1  | 1                   |
        | TS0  | 4, 3  | 1                   |
      And k is 2 and M is 2
      When the network keeps changing its commands for 48 sub-frames
      Then the SS channels are, in order, "TS0 code 3, TS0 code 4, TS6 code 1, TS6 code 2"
      And the uplink timing follows the specification

    @SS-ORDER-06 @REQ-SS-18 @REQ-SS-20
    Scenario: The codes of two CCTrCHs in one slot interleave
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 7, 3  | 1                   |
        | TS5  | 5, 1  | 1                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS5 code 1, TS5 code 3, TS5 code 5, TS5 code 7"
      And the uplink timing follows the specification

    @SS-ORDER-07 @REQ-SS-18 @REQ-SS-19 @REQ-SS-20
    Scenario: Two CCTrCHs share two slots
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes |
        | TS5  | 9     |
        | TS6  | 2     |
        | TS5  | 4     |
        | TS6  | 11    |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS5 code 4, TS5 code 9, TS6 code 2, TS6 code 11"
      And the uplink timing follows the specification

    @SS-ORDER-08 @smoke @REQ-SS-18 @REQ-SS-20
    Scenario: Three CCTrCHs share one slot
      Given a call on uplink slots TS1, TS2, TS3, TS4, TS5
      And the downlink:
        | slot | codes | additional channels |
        | TS6  | 14, 2 | 1                   |
        | TS6  | 8     | 0                   |
        | TS6  | 15, 1 | 0                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the SS channels are, in order, "TS6 code 2, TS6 code 8, TS6 code 14, TS6 code 15"
      And the uplink timing follows the specification

    @SS-ORDER-09 @REQ-SS-03 @REQ-SS-19
    Scenario: Every downlink slot carries SS
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes |
        | TS0  | 5     |
        | TS3  | 4     |
        | TS4  | 3     |
        | TS5  | 2     |
        | TS6  | 1     |
      And k is 2 and M is 1
      When the network keeps changing its commands for 32 sub-frames
      Then the uplink timing follows the specification

    @SS-ORDER-11 @smoke @REQ-SS-03 @REQ-SS-19
    Scenario: Only the last of six downlink slots carries SS
      Given a call on uplink slots TS1
      And the downlink:
        | slot | SS symbols |
        | TS0  | none       |
        | TS2  | none       |
        | TS3  | none       |
        | TS4  | none       |
        | TS5  | none       |
        | TS6  | one        |
      And k is 2 and M is 1
      When the network keeps changing its commands for 16 sub-frames
      Then the uplink timing follows the specification

    @SS-ORDER-10 @REQ-SS-05 @REQ-SS-18 @REQ-SS-24
    Scenario: Forty-seven symbols at SF 16
      More symbols than one slot can hold, or than fit in 32 bits.
      Given a call on uplink slots TS1, TS2, TS3, TS4
      And the downlink:
        | slot | codes | additional channels |
        | TS0  | 1-16  | 15                  |
        | TS5  | 16-1  | 15                  |
        | TS6  | 1-16  | 14                  |
      And k is 2 and M is 1
      When the network keeps changing its commands for 20 sub-frames
      Then the uplink timing follows the specification
