@ss
Feature: SS reconfiguration in mid-call
  New parameters hold from the radio frame that they are set for: not before it, and not later.

  Rule: k and M change in mid-call

    @SS-RECONF-01 @smoke @REQ-SS-11 @REQ-SS-26
    Scenario: A new step size and period hold from their radio frame
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | SF | codes | modulation | SS symbols | additional channels |
        | TS4  | 16 | 1, 2  | QPSK       | one        | 1                   |
      And k is 1 and M is 2
      When the network commands TS1 up and TS2 down for 8 sub-frames
      And k becomes 2 and M becomes 4 at the next radio frame
      And the network commands TS1 down and TS2 up for 16 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-02 @REQ-SS-08 @REQ-SS-11
    Scenario Outline: k goes from <old> to <new>
      There is a step in every sub-frame, so a change that is one sub-frame off shows.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in <slot>
      And k is <old> and M is 1
      When the network commands TS1 <first> for <room> sub-frames
      And the network commands TS1 <command> for <before> sub-frames
      And k becomes <new> at once
      And the network commands TS1 <command> for 6 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case         | old | new | before | slot | command | first | room |
        | larger       | 2   | 4   | 10     | TS4  | up      | down  | 20   |
        | smaller      | 6   | 3   | 12     | TS4  | down    | up    | 18   |
        | to the most  | 1   | 8   | 6      | TS6  | down    | up    | 32   |
        | to the least | 8   | 1   | 16     | TS2  | up      | down  | 20   |
        | by one       | 2   | 3   | 2      | TS0  | up      | down  | 8    |

    @SS-RECONF-03 @REQ-SS-09 @REQ-SS-11
    Scenario Outline: M goes from <old> to <new> at SFN' <SFN'>
      The change falls on an update of the old period, of the new one, of both or of neither.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 2 and M is <old>
      When the network commands TS1 up for <SFN'> sub-frames
      And M becomes <new> at once
      And the network commands TS1 up for 16 sub-frames
      And the network commands TS1 down for 16 sub-frames
      And the network keeps changing its commands for 8 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | old | new | SFN' |
        | 1   | 4   | 10   |
        | 1   | 8   | 8    |
        | 8   | 1   | 16   |
        | 2   | 4   | 8    |
        | 4   | 2   | 14   |
        | 3   | 5   | 12   |
        | 5   | 3   | 12   |
        | 8   | 3   | 22   |
        | 3   | 7   | 16   |
        | 7   | 6   | 20   |
        | 6   | 8   | 18   |

      @smoke
      Examples: In the smoke test
        | old | new | SFN' |
        | 4   | 1   | 10   |

    @SS-RECONF-04 @REQ-SS-09 @REQ-SS-11
    Scenario Outline: With M = <M>, a new k in mid-period leaves the period as it is
      A reconfiguration in mid-period neither causes an update nor restarts the count.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 2 and M is <M>
      When the network commands TS1 up for 24 sub-frames
      And the network commands TS1 down for <before> sub-frames
      And k becomes <new> at once
      And the network commands TS1 down for 10 sub-frames
      And the network commands TS1 up for 16 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M | before | new |
        | 3 | 10     | 5   |
        | 4 | 14     | 2   |
        | 8 | 18     | 4   |

    @SS-RECONF-05 @smoke @REQ-SS-11
    Scenario: k and M change together on several slots, and change back
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1-3   | 2                   |
      And k is 2 and M is 3
      And the call starts at SFN' 1001
      When the network keeps changing its commands for 19 sub-frames
      And k becomes 3 and M becomes 1 at the next radio frame
      And the network keeps changing its commands for 14 sub-frames
      And k becomes 2 and M becomes 3 at the next radio frame
      And the network keeps changing its commands for 24 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-06 @smoke @REQ-SS-11 @REQ-SS-26
    Scenario: k changes in eighteen radio frames in a row
      A UE with room for only a few pending configurations loses one.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS0
      And k is 2 and M is 1
      When the network commands TS1 up for 4 sub-frames
      And k becomes 8 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 3 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 6 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 2 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 4 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 7 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 3 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 5 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 2 at once
      And the network commands TS1 up for 2 sub-frames
      And k becomes 8 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 4 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 2 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 6 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 3 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 7 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 2 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 5 at once
      And the network commands TS1 down for 2 sub-frames
      And k becomes 3 at once
      And the network commands TS1 down for 8 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-07 @REQ-SS-11 @REQ-SS-23 @REQ-SS-26
    Scenario Outline: A reconfiguration at SFN' <SFN'>, <case>
      Given a call on uplink slots TS1 and TS2
      And one QPSK SS symbol in TS4
      And k is 4 and M is 2
      And the call starts at SFN' <start>
      When the network keeps changing its commands for 12 sub-frames
      And k becomes 2 and M becomes <M> at SFN' <SFN'>
      And the uplink becomes TS1, TS2 and TS3 at once
      And the network keeps changing its commands for 32 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case                      | start | SFN' | M |
        | just after the wrap       | 8182  | 2    | 5 |
        | in a call begun mid-frame | 3001  | 3014 | 1 |

      @smoke
      Examples: In the smoke test
        | case                 | start | SFN' | M |
        | just before the wrap | 8178  | 8190 | 3 |
        | at the wrap          | 8180  | 0    | 1 |

    @SS-RECONF-18 @REQ-SS-11 @REQ-SS-23
    Scenario Outline: A new k holds from SFN' <SFN'>, next to the wrap
      There is a step in every sub-frame, so a change that the wrap brings forward or holds back
      shows.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS0
      And k is 2 and M is 1
      And the call starts at SFN' 8156
      When the network commands TS1 down for 24 sub-frames
      And the network commands TS1 up for <sub-frames> sub-frames
      And k becomes 5 at SFN' <SFN'>
      And the network commands TS1 up for 8 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case   | SFN' | sub-frames |
        | before | 8190 | 10         |
        | at     | 0    | 12         |
        | after  | 2    | 14         |

  Rule: The uplink slots change in mid-call

    @SS-RECONF-08 @REQ-SS-17 @REQ-SS-25 @REQ-SS-26
    Scenario Outline: The uplink goes from <old> to <new>
      The slots are first moved apart, so one that takes over another's advance jumps.
      Given a call on uplink slots <old>
      And the downlink:
        | slot | codes   | additional channels |
        | TS0  | <codes> | <NSS>               |
      And k is 2 and M is 1
      When the network commands <apart> for 4 sub-frames
      And the network keeps changing its commands for <sub-frames> sub-frames
      And the uplink becomes <new> at once
      And the network keeps changing its commands for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case               | old                          | new                          | apart            | codes | NSS | sub-frames |
        | one added          | TS1, TS2                     | TS1, TS2, TS3                | TS1 up, TS2 down | 1-2   | 1   | 10         |
        | first removed      | TS1, TS2, TS3                | TS2, TS3                     | TS1 up, TS3 down | 1-2   | 1   | 12         |
        | one added in front | TS2, TS3                     | TS1, TS2, TS3                | TS2 up, TS3 down | 1-3   | 2   | 12         |
        | last removed       | TS1, TS2, TS3                | TS1, TS2                     | TS1 down, TS2 up | 1     | 0   | 10         |
        | all moved          | TS1, TS2                     | TS4, TS5                     | TS1 up           | 1-2   | 1   | 8          |
        | one to six         | TS1                          | TS1, TS2, TS3, TS4, TS5, TS6 | TS1 up           | 1-5   | 4   | 6          |
        | six to one         | TS1, TS2, TS3, TS4, TS5, TS6 | TS4                          | TS4 up, TS1 down | 1-6   | 5   | 10         |

      @smoke
      Examples: In the smoke test
        | case      | old      | new      | apart            | codes | NSS | sub-frames |
        | one moved | TS1, TS2 | TS2, TS3 | TS1 down, TS2 up | 1-2   | 1   | 6          |

    @SS-RECONF-09 @REQ-SS-17 @REQ-SS-26
    Scenario Outline: With M = <M>, waiting commands keep their slots when the numbering changes
      They may be dropped, but never handed to the slot that now has their number.
      Given a call on uplink slots TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1, 2  | 1                   |
      And k is 2 and M is <M>
      When the network commands TS2 up and TS3 down for <sub-frames> sub-frames
      And the uplink becomes TS1, TS2 and TS3 at once
      And the network commands TS1 down and TS2 up for <sub-frames> sub-frames
      And the uplink becomes TS2 and TS3 at once
      And the network commands nothing for 10 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M | sub-frames |
        | 4 | 8          |

      @smoke
      Examples: In the smoke test
        | M | sub-frames |
        | 1 | 4          |
        | 8 | 14         |

    @SS-RECONF-10 @smoke @REQ-SS-17 @REQ-SS-26
    Scenario: A second uplink CCTrCH comes, goes and comes again
      Given a call on uplink slots TS1 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network keeps changing its commands for 12 sub-frames
      And another uplink CCTrCH on slots TS2 and TS3
      And the network keeps changing its commands for 18 sub-frames
      And the uplink becomes TS1 and TS3 at once
      And the network keeps changing its commands for 12 sub-frames
      And another uplink CCTrCH on slots TS2 and TS4
      And the network keeps changing its commands for 20 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-15 @smoke @REQ-SS-11 @REQ-SS-17 @REQ-SS-26
    Scenario: A new k reaches every CCTrCH, and a slot that is given back
      Given a call on uplink slot TS1
      And another uplink CCTrCH on slots TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1-3   | 2                   |
      And k is 2 and M is 1
      When the network commands every slot up for 6 sub-frames
      And k becomes 4 at once
      And the network commands every slot down for 6 sub-frames
      And the uplink becomes TS1 and TS2 at once
      And k becomes 3 at once
      And the network commands every slot up for 6 sub-frames
      And another uplink CCTrCH on slot TS3
      And k becomes 2 at once
      And the network keeps changing its commands for 16 sub-frames
      Then the uplink timing follows the specification

  Rule: The downlink changes in mid-call

    @SS-RECONF-16 @REQ-SS-11 @REQ-SS-26
    Scenario Outline: k and M change together with the downlink: <case>
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 6, 2  | 1                   |
      And k is 4 and M is 1
      When the network keeps changing its commands for 10 sub-frames
      And at once the downlink becomes:
        | slot   | SF   | codes   | modulation   | SS symbols | additional channels |
        | <slot> | <SF> | <codes> | <modulation> | 16/SF      | <NSS>               |
      And k becomes 2 and M becomes <M> at once
      And the network keeps changing its commands for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case             | slot | SF | codes | modulation | NSS | M |
        | spreading factor | TS4  | 1  | 1     | QPSK       | 0   | 3 |
        | slot             | TS0  | 16 | 6, 2  | QPSK       | 1   | 4 |

      @smoke
      Examples: In the smoke test
        | case       | slot | SF | codes | modulation | NSS | M |
        | modulation | TS4  | 16 | 6, 2  | 8PSK       | 1   | 1 |
        | NSS        | TS4  | 16 | 6, 2  | QPSK       | 0   | 2 |

    @SS-RECONF-17 @REQ-SS-09 @REQ-SS-24 @REQ-SS-26
    Scenario Outline: The number of symbols changes in mid-period with M = <M>
      The new association holds from its radio frame, not from the next update.
      Given a call on uplink slots TS1, TS2, TS3 and TS4
      And one QPSK SS symbol in TS5
      And k is 2 and M is <M>
      When the network keeps changing its commands for <sub-frames> sub-frames
      And at once the downlink becomes:
        | slot | codes | additional channels |
        | TS5  | 1-3   | 2                   |
      And the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M | sub-frames |
        | 3 | 10         |
        | 8 | 18         |

    @SS-RECONF-11 @REQ-SS-05 @REQ-SS-06 @REQ-SS-18 @REQ-SS-24 @REQ-SS-26
    Scenario Outline: The downlink changes, and changes back: <case>
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | SF | codes   | modulation | SS symbols | additional channels | channels left |
        | TS4  | 16 | 6, 2, 9 | QPSK       | one        | 1                   | 3             |
      And k is 2 and M is 1
      When the network keeps changing its commands for 14 sub-frames
      And at once the downlink becomes:
        | slot   | SF   | codes   | modulation   | SS symbols | additional channels | channels left |
        | <slot> | <SF> | <codes> | <modulation> | <symbols>  | <NSS>               | <NRM>         |
      And the network keeps changing its commands for 18 sub-frames
      And at once the downlink becomes:
        | slot | SF | codes   | modulation | SS symbols | additional channels | channels left |
        | TS4  | 16 | 6, 2, 9 | QPSK       | one        | 1                   | 3             |
      And the network keeps changing its commands for 14 sub-frames
      Then the uplink timing follows the specification

      Examples: The number of symbols
        | case   | slot | SF | codes   | modulation | symbols | NSS | NRM |
        | NSS up | TS4  | 16 | 6, 2, 9 | QPSK       | one     | 2   | 3   |

      Examples: Everything else
        | case          | slot | SF | codes   | modulation | symbols | NSS | NRM |
        | NSS down      | TS4  | 16 | 6, 2, 9 | QPSK       | one     | 0   | 3   |
        | other codes   | TS4  | 16 | 12, 11  | QPSK       | one     | 1   | 2   |
        | later slot    | TS6  | 16 | 6, 2, 9 | QPSK       | one     | 1   | 3   |
        | 8PSK          | TS4  | 16 | 6, 2, 9 | 8PSK       | one     | 1   | 3   |
        | SF 1, sixteen | TS4  | 1  | 1       | QPSK       | sixteen | 0   | 1   |
        | SF 1, one     | TS4  | 1  | 1       | QPSK       | one     | 0   | 1   |

      @smoke
      Examples: In the smoke test
        | case       | slot | SF | codes   | modulation | symbols | NSS | NRM |
        | NRM down   | TS4  | 16 | 6, 2, 9 | QPSK       | one     | 1   | 1   |
        | order of p | TS4  | 16 | 9, 6, 2 | QPSK       | one     | 1   | 3   |
        | TS0        | TS0  | 16 | 6, 2, 9 | QPSK       | one     | 1   | 3   |

    @SS-RECONF-12 @smoke @REQ-SS-03 @REQ-SS-18 @REQ-SS-26
    Scenario: Downlink slots gain and lose SS, and a CCTrCH is added
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | SS symbols |
        | TS4  | 3     | none       |
        | TS5  | 3     | one        |
      And k is 2 and M is 1
      When the network keeps changing its commands for 14 sub-frames
      And at once the downlink becomes:
        | slot | codes | SS symbols |
        | TS4  | 3     | one        |
        | TS5  | 3     | none       |
      And the network keeps changing its commands for 14 sub-frames
      And at once the downlink becomes:
        | slot | codes | SS symbols |
        | TS4  | 3     | one        |
        | TS4  | 1     | one        |
        | TS5  | 3     | one        |
      And the network keeps changing its commands for 14 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-13 @smoke @REQ-SS-14 @REQ-SS-15 @REQ-SS-26
    Scenario: An SF 1 slot goes from sixteen SS symbols to one and back, changing its modulation
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | SF | modulation | SS symbols |
        | TS4  | 1  | 8PSK       | sixteen    |
      And k is 2 and M is 1
      When the network keeps changing its commands for 10 sub-frames
      And at once the downlink becomes:
        | slot | SF | modulation | SS symbols |
        | TS4  | 1  | QPSK       | one        |
      And the network keeps changing its commands for 14 sub-frames
      And at once the downlink becomes:
        | slot | SF | modulation | SS symbols |
        | TS4  | 1  | QPSK       | sixteen    |
      And the network keeps changing its commands for 10 sub-frames
      Then the uplink timing follows the specification

    @SS-RECONF-14 @REQ-SS-11 @REQ-SS-26
    Scenario: Everything changes at once, and a downlink slot becomes an uplink slot
      Given a call on uplink slots TS1 and TS2
      And one QPSK SS symbol in TS3
      And k is 3 and M is 2
      And the call starts at SFN' 500
      When the network keeps changing its commands for 18 sub-frames
      And k becomes 2 and M becomes 3 at the next radio frame
      And the uplink becomes TS2, TS3 and TS4 at once
      And at once the downlink becomes:
        | slot | codes | additional channels |
        | TS0  | 4     | 0                   |
        | TS6  | 8, 5  | 1                   |
      And the network keeps changing its commands for 36 sub-frames
      Then the uplink timing follows the specification
