@ss
Feature: SS and the frame number
  SFN' counts sub-frames from 0 to 8191, and both the association and the update phase depend on it.
  Three, five and six slots, and periods of 3, 5, 6 and 7, do not divide a power of two, so they
  show a counter that is too narrow or wraps in the wrong place.

  Rule: The equation holds for small and large SFN'

    @SS-SFN-01 @REQ-SS-22 @REQ-SS-23
    Scenario Outline: A call from SFN' <start>: <case>
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | codes   | additional channels |
        | TS0  | <codes> | <NSS>               |
      And k is 2 and M is <M>
      And the call starts at SFN' <start>
      When the network keeps changing its commands for 40 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case                   | start | uplink                       | codes | NSS | M |
        | second half of a frame | 1     | TS1, TS2                     | 1     | 0   | 1 |
        | odd frame              | 2     | TS1, TS2, TS3                | 1-2   | 1   | 1 |
        | odd frame, second half | 7     | TS1, TS2, TS3, TS4           | 1-3   | 2   | 1 |
        | past 8 bits            | 240   | TS1, TS2, TS3                | 1     | 0   | 1 |
        | past 9 bits            | 500   | TS1, TS2, TS3, TS4, TS5      | 1-2   | 1   | 1 |
        | past 10 bits           | 1010  | TS1, TS2, TS3, TS4, TS5, TS6 | 1-5   | 4   | 1 |
        | past 12 bits           | 4080  | TS1, TS2, TS3, TS4, TS5      | 1-3   | 2   | 1 |
        | past 12 bits, M 7      | 4080  | TS1, TS2, TS3                | 1-2   | 1   | 7 |
        | product past 15 bits   | 6540  | TS1, TS2, TS3, TS4, TS5, TS6 | 1-5   | 4   | 1 |
        | product past 16 bits   | 5945  | TS1, TS2, TS3, TS4, TS5      | 1-11  | 10  | 1 |
        | largest product        | 8140  | TS1, TS2, TS3                | 1-16  | 15  | 1 |

      @smoke
      Examples: In the smoke test
        | case         | start | uplink        | codes | NSS | M |
        | past 11 bits | 2030  | TS1, TS2, TS3 | 1-2   | 1   | 3 |

    @SS-SFN-02 @REQ-SS-15 @REQ-SS-22 @REQ-SS-23
    Scenario Outline: Thirty-two symbols from SFN' <start>
      The product of SFN' and the symbol count needs 18 bits.
      Given a call on uplink slots TS1, TS2, TS3, TS4 and TS5
      And the downlink:
        | slot | SF | codes | SS symbols | additional channels |
        | TS0  | 16 | 1-16  | one        | 15                  |
        | TS6  | 1  | 1     | sixteen    | 0                   |
      And k is 2 and M is 1
      And the call starts at SFN' <start>
      When the network keeps changing its commands for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | start |
        | 4085  |

      @smoke
      Examples: In the smoke test
        | start |
        | 8180  |

    @SS-SFN-03 @smoke @REQ-SS-22 @REQ-SS-23
    Scenario: Sixty-four symbols just before the wrap
      This is the largest product that three uplink slots can have: 19 bits.
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS0  | 1-16  | 15                  |
        | TS4  | 1-16  | 15                  |
        | TS5  | 1-16  | 15                  |
        | TS6  | 1-16  | 15                  |
      And k is 2 and M is 1
      And the call starts at SFN' 8170
      When the network keeps changing its commands for 16 sub-frames
      Then the uplink timing follows the specification

  Rule: SFN' wraps from 8191 to 0

    @SS-WRAP-01 @REQ-SS-22 @REQ-SS-23
    Scenario Outline: The association starts again at the wrap: <case>
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | codes   | additional channels |
        | TS0  | <codes> | <NSS>               |
      And k is 2 and M is 1
      And the call starts at SFN' <start>
      When the network keeps changing its commands for 40 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case   | start | uplink                       | codes | NSS |
        | 3 by 2 | 8180  | TS1, TS2, TS3                | 1-2   | 1   |
        | 5 by 1 | 8191  | TS1, TS2, TS3, TS4, TS5      | 1     | 0   |
        | 2 by 1 | 8176  | TS1, TS2                     | 1     | 0   |
        | 3 by 3 | 8183  | TS1, TS2, TS3                | 1-3   | 2   |
        | 4 by 3 | 8180  | TS1, TS2, TS3, TS4           | 1-3   | 2   |
        | 5 by 4 | 8170  | TS1, TS2, TS3, TS4, TS5      | 1-4   | 3   |
        | 6 by 5 | 8177  | TS1, TS2, TS3, TS4, TS5, TS6 | 1-5   | 4   |

    @SS-WRAP-02 @REQ-SS-09 @REQ-SS-23
    Scenario Outline: With M = <M> there is an update at SFN' 0, and every M sub-frames from there
      Unless M divides 8192, the last period before the wrap is short.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 2 and M is <M>
      And the call starts at SFN' 8150
      When the network commands TS1 <first> for 32 sub-frames
      And the network commands TS1 <command> for 32 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | M | command | first |
        | 1    | 1 | up      | down  |
        | 2    | 2 | down    | up    |
        | 3    | 3 | up      | down  |
        | 4    | 4 | down    | up    |
        | 5    | 5 | up      | down  |
        | 6    | 6 | down    | up    |
        | 7    | 7 | up      | down  |
        | 8    | 8 | down    | up    |

    @SS-WRAP-04 @smoke @REQ-SS-17 @REQ-SS-18 @REQ-SS-23
    Scenario: Several CCTrCHs in each direction cross the wrap
      Given a call on uplink slots TS1 and TS3
      And another uplink CCTrCH on slots TS2 and TS3
      And the downlink:
        | slot | codes |
        | TS5  | 7     |
        | TS5  | 2     |
      And k is 2 and M is 1
      And the call starts at SFN' 8180
      When the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification

    @SS-WRAP-03 @REQ-SS-09 @REQ-SS-22 @REQ-SS-23
    Scenario Outline: Changing commands cross the wrap with M = <M>
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is <M>
      And the call starts at SFN' 8165
      When the network keeps changing its commands for 64 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M |
        | 2 |
        | 3 |
        | 5 |
        | 7 |
