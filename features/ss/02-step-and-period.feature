@ss
Feature: SS step size and period
  A command moves the timing by k/8 chip, once every M sub-frames.

  Rule: The step is k/8 chip, within the tolerance

    @SS-STEP-01 @REQ-SS-08 @REQ-SS-10 @REQ-SS-12
    Scenario Outline: Steps with k = <k>
      Each direction is measured by itself, since a UE may round them differently.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is <k> and M is 1
      When the network makes room for 27 steps up
      And the network commands TS1 up for 27 sub-frames
      Then TS1 has advanced by 27 steps
      When the network commands TS1 down for 20 sub-frames
      Then TS1 has been delayed by 20 steps

      Examples: The smallest and the largest
        | k |
        | 1 |

      Examples: Between them
        | k |
        | 2 |
        | 3 |
        | 4 |
        | 5 |
        | 6 |
        | 7 |

      @smoke
      Examples: In the smoke test
        | k |
        | 8 |

    @SS-STEP-02 @REQ-SS-08 @REQ-SS-12 @REQ-SS-16
    Scenario Outline: Steps with k = <k> on several slots at once
      The slots move together, so the deviation limit excuses nothing, even at the largest step.
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1-3   | 2                   |
      And k is <k> and M is 1
      When the network commands every slot up for 10 sub-frames
      And the network commands every slot down for 10 sub-frames
      And the network commands every slot up for 8 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | k |
        | 1 |
        | 3 |
        | 5 |
        | 8 |

  Rule: The timing changes once every M sub-frames, and at no other time

    @SS-PERIOD-01 @REQ-SS-09 @REQ-SS-10
    Scenario Outline: Updates with M = <M>
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 2 and M is <M>
      When the network commands TS1 up for <sub-frames> sub-frames
      And the network commands TS1 down for <sub-frames> sub-frames
      And the network keeps changing its commands for <sub-frames> sub-frames
      And the network keeps changing its commands for <sub-frames> sub-frames
      Then the uplink timing follows the specification

      Examples: An odd period and the longest
        | case | M | sub-frames |
        | 3    | 3 | 12         |
        | 8    | 8 | 32         |

      Examples: The others
        | case | M | sub-frames |
        | 1    | 1 | 4          |
        | 2    | 2 | 8          |
        | 4    | 4 | 16         |
        | 5    | 5 | 20         |
        | 6    | 6 | 24         |
        | 7    | 7 | 28         |

    @SS-PERIOD-02 @REQ-SS-09 @REQ-SS-23
    Scenario Outline: With M = <M>, a call that starts at SFN' <start> keeps the phase of SFN'
      The start is no multiple of M, so a UE that counts from the start of the call is out of phase.
      Given a call on uplink slot TS2
      And one QPSK SS symbol in TS5
      And k is 3 and M is <M>
      And the call starts at SFN' <start>
      When the network keeps changing its commands for 40 sub-frames
      And the network commands TS2 up for 8 sub-frames
      And the network commands TS2 down for 8 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M | start |
        | 2 | 1     |
        | 3 | 100   |
        | 4 | 6     |
        | 5 | 1003  |
        | 6 | 2051  |
        | 7 | 4100  |
        | 8 | 7004  |

    @SS-PERIOD-03 @REQ-SS-08 @REQ-SS-09 @REQ-SS-10 @REQ-SS-11
    Scenario Outline: Every k with M = <M>
      Together the rows cover all 64 pairs, so no step size can depend on the period. Each step is smaller
      than the one before, so that an end of the advance stops none but the first.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS3
      And k is 8 and M is <M>
      When the network commands TS1 up for <sub-frames> sub-frames
      And k becomes 7 at the next radio frame
      And the network commands TS1 down for <sub-frames> sub-frames
      And k becomes 6 at the next radio frame
      And the network commands TS1 up for <sub-frames> sub-frames
      And k becomes 5 at the next radio frame
      And the network commands TS1 down for <sub-frames> sub-frames
      And k becomes 4 at the next radio frame
      And the network commands TS1 up for <sub-frames> sub-frames
      And k becomes 3 at the next radio frame
      And the network commands TS1 down for <sub-frames> sub-frames
      And k becomes 2 at the next radio frame
      And the network commands TS1 up for <sub-frames> sub-frames
      And k becomes 1 at the next radio frame
      And the network commands TS1 down for <sub-frames> sub-frames
      And k becomes 8 at the next radio frame
      And the network commands TS1 up for <sub-frames> sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | M | sub-frames |
        | 1    | 1 | 4          |
        | 2    | 2 | 6          |
        | 3    | 3 | 10         |
        | 4    | 4 | 12         |
        | 5    | 5 | 16         |
        | 6    | 6 | 18         |
        | 7    | 7 | 22         |
        | 8    | 8 | 24         |

  Rule: A command acts at the next update that the latency allows, and at that one only

    @SS-LATENCY-01 @REQ-SS-02 @REQ-SS-09
    Scenario Outline: Commands in <slot> act on time with M = <M>
      The commands change in every period, so acting early or late makes a wrong move.
      Given a call on uplink slot TS1
      And one QPSK SS symbol in <slot>
      And k is 2 and M is <M>
      When the network keeps changing its commands for 32 sub-frames
      Then the uplink timing follows the specification

      Examples: The first and the last slot
        | slot | M |
        | TS0  | 1 |
        | TS6  | 1 |

      Examples: The others
        | slot | M |
        | TS2  | 1 |
        | TS3  | 1 |
        | TS4  | 1 |
        | TS5  | 1 |
        | TS0  | 2 |
        | TS6  | 2 |
        | TS0  | 3 |

    @SS-LATENCY-02 @REQ-SS-09
    Scenario Outline: With M = <M>, a period's commands are spent once they have acted
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 2 and M is <M>
      When the network commands TS1 up for <M> sub-frames
      And the network commands nothing for 24 sub-frames
      And the network commands TS1 down for <M> sub-frames
      And the network commands nothing for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | M |
        | 1 |
        | 2 |
        | 4 |
        | 8 |

  Rule: Commands that differ may be combined in any way, but into one whole step at most

    @SS-COMBINE-01 @REQ-SS-08 @REQ-SS-09
    Scenario Outline: A period of <case>
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 4 and M is 4
      When the network commands TS1 up for 16 sub-frames
      And the network commands TS1 down for 8 sub-frames
      And the network sends "<words>" on TS4 code 1 for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case                  | words       |
        | mostly up             | 11 01 11 11 |
        | mostly down           | 00 00 01 00 |
        | one up                | 01 01 01 11 |
        | one down              | 00 01 01 01 |
        | up and nothing tied   | 11 11 01 01 |
        | down and nothing tied | 01 00 01 00 |
        | up and down           | 11 00 11 11 |

    @SS-COMBINE-03 @REQ-SS-08 @REQ-SS-09
    Scenario Outline: <commands> commands that agree make one step
      So many can overflow a narrow count of votes.
      Given a call on uplink slot TS1
      And the downlink:
        | slot | codes | SS symbols    | additional channels |
        | TS3  | 1-16  | one           | 15                  |
        | TS4  | 1-16  | <second slot> | 15                  |
      And k is 2 and M is 8
      When the network commands TS1 up for 16 sub-frames
      And the network commands TS1 down for 16 sub-frames
      And the network commands TS1 up for 8 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | commands | second slot |
        | 128  | 128      | none        |

      @smoke
      Examples: In the smoke test
        | case | commands | second slot |
        | 256  | 256      | one         |

    @SS-COMBINE-02 @REQ-SS-08 @REQ-SS-09
    Scenario Outline: Symbols of one sub-frame that say <case>
      Given a call on uplink slot TS1
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 4 and M is 1
      When the network commands TS1 up for 8 sub-frames
      And the network commands TS1 down for 4 sub-frames
      And the network sends these bits for 12 sub-frames:
        | slot | code | bits     |
        | TS4  | 1    | <first>  |
        | TS4  | 2    | <second> |
      Then the uplink timing follows the specification

      Examples:
        | case             | first    | second   |
        | up and nothing   | 11 01 11 | 01 11 11 |
        | down and nothing | 00 01 00 | 01 00 00 |
        | up and down      | 11 00 01 | 00 11 01 |
