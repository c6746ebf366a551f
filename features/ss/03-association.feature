@ss
Feature: SS slot association
  An equation ties each SS symbol to one uplink slot, and the tie moves on from sub-frame to sub-
  frame. Combining is free, so these scenarios give each slot commands that agree, and its
  neighbours different ones.

  Rule: The equation gives the slot of every symbol

    @SS-ASSOC-01 @smoke @REQ-SS-22 @REQ-SS-24 @REQ-SS-25
    Scenario: One symbol serves two slots in the order 1, 2, 2, 1
      This is the smallest case in which counting per frame, as before CR 122, goes wrong.
      Given a call on uplink slots TS1 and TS2
      And one QPSK SS symbol in TS4
      And k is 2 and M is 1
      When the network commands TS1 up and TS2 down for 8 sub-frames
      And the network commands TS1 down and TS2 up for 12 sub-frames
      Then the SS symbols control these slots:
        | SFN' | slots |
        | 0    | TS1   |
        | 1    | TS2   |
        | 2    | TS2   |
        | 3    | TS1   |
        | 4    | TS1   |
      And the uplink timing follows the specification

    @SS-ASSOC-02 @REQ-SS-22 @REQ-SS-24 @REQ-SS-25
    Scenario: Two symbols serve three slots
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network commands TS1 up, TS2 nothing and TS3 down for 6 sub-frames
      And the network commands TS1 down, TS2 up and TS3 nothing for 6 sub-frames
      And the network commands TS1 nothing, TS2 down and TS3 up for 6 sub-frames
      Then the SS symbols control these slots:
        | SFN' | slots    |
        | 0    | TS1, TS2 |
        | 1    | TS3, TS2 |
        | 2    | TS3, TS1 |
        | 3    | TS3, TS1 |
        | 4    | TS2, TS1 |
        | 5    | TS2, TS3 |
      And the uplink timing follows the specification

    @SS-ASSOC-03 @REQ-SS-22
    Scenario: Raw bits on two channels reach the slots that the equation names
      The bits are written out, so this does not rest on the harness's own mapping of intent.
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network sends these bits for 6 sub-frames:
        | slot | code | bits  |
        | TS4  | 1    | 11 00 |
        | TS4  | 2    | 00 11 |
      Then the SS symbols control these slots:
        | SFN' | slots    |
        | 0    | TS1, TS2 |
        | 1    | TS2, TS1 |
      And the uplink timing follows the specification

    @SS-ASSOC-04 @REQ-SS-16 @REQ-SS-22 @REQ-SS-24 @REQ-SS-25
    Scenario Outline: Uplink slots by SS symbols: <case>
      Each row lasts at least two whole cycles of its association.
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot       | codes   | additional channels |
        | <downlink> | <codes> | <NSS>               |
      And k is 2 and M is 1
      When the network keeps changing its commands for <sub-frames> sub-frames
      Then the uplink timing follows the specification

      Examples: Fewer symbols than slots
        | case   | uplink                       | symbols | codes | NSS | downlink | sub-frames |
        | 2 by 1 | TS1, TS2                     | 1       | 1     | 0   | TS6      | 32         |
        | 3 by 1 | TS1, TS2, TS3                | 1       | 1     | 0   | TS6      | 40         |
        | 3 by 2 | TS1, TS2, TS3                | 2       | 1-2   | 1   | TS6      | 40         |
        | 4 by 1 | TS1, TS2, TS3, TS4           | 1       | 1     | 0   | TS6      | 48         |
        | 4 by 2 | TS1, TS2, TS3, TS4           | 2       | 1-2   | 1   | TS6      | 48         |
        | 4 by 3 | TS1, TS2, TS3, TS4           | 3       | 1-3   | 2   | TS6      | 48         |
        | 5 by 1 | TS1, TS2, TS3, TS4, TS5      | 1       | 1     | 0   | TS6      | 56         |
        | 5 by 2 | TS1, TS2, TS3, TS4, TS5      | 2       | 1-2   | 1   | TS6      | 56         |
        | 5 by 4 | TS1, TS2, TS3, TS4, TS5      | 4       | 1-4   | 3   | TS6      | 56         |
        | 6 by 1 | TS1, TS2, TS3, TS4, TS5, TS6 | 1       | 1     | 0   | TS0      | 76         |
        | 6 by 3 | TS1, TS2, TS3, TS4, TS5, TS6 | 3       | 1-3   | 2   | TS0      | 76         |
        | 6 by 4 | TS1, TS2, TS3, TS4, TS5, TS6 | 4       | 1-4   | 3   | TS0      | 76         |
        | 6 by 5 | TS1, TS2, TS3, TS4, TS5, TS6 | 5       | 1-5   | 4   | TS0      | 76         |

      Examples: As many symbols as slots
        | case   | uplink                       | symbols | codes | NSS | downlink | sub-frames |
        | 1 by 1 | TS1                          | 1       | 1     | 0   | TS6      | 16         |
        | 2 by 2 | TS1, TS2                     | 2       | 1-2   | 1   | TS6      | 32         |
        | 3 by 3 | TS1, TS2, TS3                | 3       | 1-3   | 2   | TS6      | 40         |
        | 4 by 4 | TS1, TS2, TS3, TS4           | 4       | 1-4   | 3   | TS6      | 48         |
        | 5 by 5 | TS1, TS2, TS3, TS4, TS5      | 5       | 1-5   | 4   | TS6      | 56         |
        | 6 by 6 | TS1, TS2, TS3, TS4, TS5, TS6 | 6       | 1-6   | 5   | TS0      | 76         |

      Examples: A multiple of the slots
        | case    | uplink                       | symbols | codes | NSS | downlink | sub-frames |
        | 1 by 2  | TS1                          | 2       | 1-2   | 1   | TS6      | 16         |
        | 1 by 5  | TS1                          | 5       | 1-5   | 4   | TS6      | 16         |
        | 2 by 4  | TS1, TS2                     | 4       | 1-4   | 3   | TS6      | 32         |
        | 2 by 6  | TS1, TS2                     | 6       | 1-6   | 5   | TS6      | 32         |
        | 3 by 6  | TS1, TS2, TS3                | 6       | 1-6   | 5   | TS6      | 40         |
        | 3 by 9  | TS1, TS2, TS3                | 9       | 1-9   | 8   | TS6      | 40         |
        | 4 by 8  | TS1, TS2, TS3, TS4           | 8       | 1-8   | 7   | TS6      | 48         |
        | 5 by 10 | TS1, TS2, TS3, TS4, TS5      | 10      | 1-10  | 9   | TS6      | 56         |
        | 6 by 12 | TS1, TS2, TS3, TS4, TS5, TS6 | 12      | 1-12  | 11  | TS0      | 76         |

      Examples: More symbols, coprime with the slots or sharing a factor
        | case    | uplink                       | symbols | codes | NSS | downlink | sub-frames |
        | 2 by 3  | TS1, TS2                     | 3       | 1-3   | 2   | TS6      | 32         |
        | 3 by 4  | TS1, TS2, TS3                | 4       | 1-4   | 3   | TS6      | 40         |
        | 4 by 5  | TS1, TS2, TS3, TS4           | 5       | 1-5   | 4   | TS6      | 48         |
        | 4 by 6  | TS1, TS2, TS3, TS4           | 6       | 1-6   | 5   | TS6      | 48         |
        | 5 by 7  | TS1, TS2, TS3, TS4, TS5      | 7       | 1-7   | 6   | TS6      | 56         |
        | 6 by 7  | TS1, TS2, TS3, TS4, TS5, TS6 | 7       | 1-7   | 6   | TS0      | 76         |
        | 6 by 16 | TS1, TS2, TS3, TS4, TS5, TS6 | 16      | 1-16  | 15  | TS0      | 76         |

    @SS-ASSOC-05 @REQ-SS-09 @REQ-SS-22
    Scenario Outline: Uplink slots by SS symbols over a longer period: <case>
      A slot's only command may come early in the period, and some periods have none for it.
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot       | codes   | additional channels |
        | <downlink> | <codes> | <NSS>               |
      And k is 2 and M is <M>
      When the network keeps changing its commands for 96 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case        | uplink                       | codes | NSS | downlink | M |
        | 2 by 1, M 2 | TS1, TS2                     | 1     | 0   | TS3      | 2 |
        | 2 by 2, M 4 | TS1, TS2                     | 1-2   | 1   | TS3      | 4 |
        | 3 by 1, M 2 | TS1, TS2, TS3                | 1     | 0   | TS4      | 2 |
        | 3 by 2, M 3 | TS1, TS2, TS3                | 1-2   | 1   | TS4      | 3 |
        | 4 by 1, M 3 | TS1, TS2, TS3, TS4           | 1     | 0   | TS5      | 3 |
        | 4 by 3, M 5 | TS1, TS2, TS3, TS4           | 1-3   | 2   | TS5      | 5 |
        | 5 by 1, M 8 | TS1, TS2, TS3, TS4, TS5      | 1     | 0   | TS6      | 8 |
        | 5 by 2, M 2 | TS1, TS2, TS3, TS4, TS5      | 1-2   | 1   | TS6      | 2 |
        | 6 by 2, M 7 | TS1, TS2, TS3, TS4, TS5, TS6 | 1-2   | 1   | TS0      | 7 |

      @smoke
      Examples: In the smoke test
        | case        | uplink                       | codes | NSS | downlink | M |
        | 6 by 1, M 6 | TS1, TS2, TS3, TS4, TS5, TS6 | 1     | 0   | TS0      | 6 |

  Rule: Uplink slots are numbered in time order, each once

    @SS-UPLINK-01 @REQ-SS-17 @REQ-SS-22
    Scenario Outline: The call has the slots <uplink>
      Gaps, and a first slot that is not TS1, tell a slot's number in the call from its number in
      the sub-frame.
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | codes | additional channels |
        | TS0  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | uplink             |
        | TS3                |
        | TS6                |
        | TS2, TS3           |
        | TS1, TS6           |
        | TS1, TS3, TS5      |
        | TS2, TS4, TS5, TS6 |
        | TS3, TS1, TS2      |
        | TS5, TS2           |

    @SS-UPLINK-02 @REQ-SS-17 @REQ-SS-25
    Scenario Outline: Two uplink CCTrCHs with <case>
      Given a call on uplink slots <first>
      And another uplink CCTrCH on slots <second>
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the uplink timing follows the specification

      Examples: Shared slots count once
        | case                   | first    | second   |
        | one slot shared        | TS1, TS2 | TS2, TS3 |
        | every slot shared      | TS1, TS2 | TS1, TS2 |
        | their only slot shared | TS1      | TS1      |

      Examples: The order is that of time, not that of the CCTrCHs
        | case                  | first    | second   |
        | separate slots        | TS1      | TS2, TS3 |
        | the later slots first | TS3, TS4 | TS1      |
        | interleaved slots     | TS1, TS3 | TS2, TS4 |

    @SS-UPLINK-03 @smoke @REQ-SS-17
    Scenario: Three uplink CCTrCHs overlap
      Given a call on uplink slots TS2 and TS4
      And another uplink CCTrCH on slots TS1 and TS2
      And another uplink CCTrCH on slots TS2, TS4 and TS5
      And the downlink:
        | slot | codes | additional channels |
        | TS6  | 1-3   | 2                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 40 sub-frames
      Then the uplink timing follows the specification
