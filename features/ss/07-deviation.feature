@ss
Feature: SS deviation limit
  A UE need not take a slot more than 3 chips from the average advance of its slots. It may, though,
  so these scenarios test what is compulsory: every step short of the limit, and every step back.

  Rule: Steps are made up to the limit, and at once when they lead back

    @SS-LIMIT-01 @REQ-SS-16
    Scenario Outline: Two slots approach the limit, hold it and leave it, with k = <k> and TS1 <out>
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is <k> and M is 1
      When the network makes room for 4 chips each way
      And the network commands TS1 <out> and TS2 <back> for <sub-frames> sub-frames
      And the network commands nothing for 4 sub-frames
      And the network commands TS1 <back> and TS2 <out> for <sub-frames> sub-frames
      And the network commands TS1 <back> and TS2 <out> for <sub-frames> sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case   | k | out  | back | sub-frames |
        | 1 up   | 1 | up   | down | 34         |
        | 2 down | 2 | down | up   | 18         |
        | 4 up   | 4 | up   | down | 10         |
        | 8 down | 8 | down | up   | 6          |

    @SS-LIMIT-02 @REQ-SS-16
    Scenario Outline: One slot goes <out> alone among <uplink>
      The average follows it in part, so it travels well over 3 chips before it is 3 chips away.
      Given a call on uplink slots <uplink>
      And the downlink:
        | slot | codes   | additional channels |
        | TS0  | <codes> | <NSS>               |
      And k is <k> and M is 1
      When the network makes room for 6 chips each way
      And the network commands <slot> <out> for 56 sub-frames
      And the network commands <slot> <back> for 20 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case   | uplink             | codes | NSS | k | slot | out  | back |
        | 2 up   | TS1, TS2           | 1-2   | 1   | 1 | TS2  | up   | down |
        | 2 down | TS1, TS2           | 1-2   | 1   | 2 | TS1  | down | up   |
        | 3 down | TS1, TS2, TS3      | 1-3   | 2   | 1 | TS2  | down | up   |
        | 3 up   | TS1, TS2, TS3      | 1-3   | 2   | 2 | TS3  | up   | down |
        | 4 down | TS1, TS2, TS3, TS4 | 1-4   | 3   | 2 | TS1  | down | up   |

      @smoke
      Examples: In the smoke test
        | case | uplink                       | codes | NSS | k | slot | out | back |
        | 6 up | TS1, TS2, TS3, TS4, TS5, TS6 | 1-6   | 5   | 1 | TS6  | up  | down |

    @SS-LIMIT-03 @REQ-SS-16
    Scenario Outline: While one slot is at the limit going <out>, the others may follow it
      Their steps reduce its deviation, so none may be skipped, and they make room for it to go on.
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1-3   | 2                   |
      And k is 2 and M is 1
      When the network makes room for 6 chips each way
      And the network commands TS1 <out> for 24 sub-frames
      And the network commands TS2 <out> and TS3 <out> for 16 sub-frames
      And the network commands TS1 <out> for 12 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | out  |
        | up   |
        | down |

    @SS-LIMIT-04 @REQ-SS-09 @REQ-SS-16
    Scenario: Steps that were skipped at the limit are not made up later
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is 2
      When the network makes room for 4 chips each way
      And the network commands TS1 up and TS2 down for 40 sub-frames
      And the network commands TS2 up for 24 sub-frames
      And the network commands nothing for 12 sub-frames
      Then the uplink timing follows the specification

    @SS-LIMIT-07 @REQ-SS-09 @REQ-SS-16
    Scenario Outline: With M = <M> the limit is no nearer than with M = 1
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is <M>
      When the network makes room for 4 chips each way
      And the network commands TS1 down and TS2 up for <sub-frames> sub-frames
      And the network commands TS1 up and TS2 down for 24 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | M | sub-frames |
        | 4    | 4 | 56         |

      @smoke
      Examples: In the smoke test
        | case | M | sub-frames |
        | 8    | 8 | 104        |

    @SS-LIMIT-08 @smoke @REQ-SS-16 @REQ-SS-26
    Scenario: A reconfiguration neither pulls distant slots together nor forgets where they are
      Removing TS2 leaves TS1 over 3 chips from the new average, even in a UE that applies the
      limit.
      Given a call on uplink slots TS1, TS2, TS3 and TS4
      And the downlink:
        | slot | codes | additional channels |
        | TS5  | 1-4   | 3                   |
      And k is 2 and M is 1
      When the network makes room for 4 chips each way
      And the network commands TS1 up, TS2 up, TS3 down and TS4 down for 16 sub-frames
      And k becomes 3 at the next radio frame
      And the network commands nothing for 4 sub-frames
      And the uplink becomes TS1, TS3 and TS4 at the next radio frame
      And the network commands nothing for 4 sub-frames
      And the network commands TS1 down, TS3 up and TS4 up for 8 sub-frames
      Then the uplink timing follows the specification

  Rule: The limit is on the distance from the average, not on the distance travelled

    @SS-LIMIT-05 @REQ-SS-16
    Scenario Outline: All slots go <direction> together by far more than 3 chips
      Given a call on uplink slots TS1 and TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      And k is 2 and M is 1
      When the network commands every slot <direction> for 28 sub-frames
      And the network commands every slot <back> for 24 sub-frames
      And the network keeps changing its commands for 12 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | direction | case | back |
        | up        | up   | down |
        | down      | down | up   |

    @SS-LIMIT-06 @smoke @REQ-SS-16 @REQ-SS-26
    Scenario: A slot that has left the call no longer counts in the average
      Given a call on uplink slots TS1, TS2 and TS3
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1-3   | 2                   |
      And k is 2 and M is 1
      When the network makes room for 6 chips each way
      And the network commands TS3 down for 16 sub-frames
      And the uplink becomes TS1 and TS2 at the next radio frame
      And the network commands every slot up for 36 sub-frames
      And the network commands TS1 down for 4 sub-frames
      And the uplink becomes TS2 at the next radio frame
      And the network commands TS2 up for 32 sub-frames
      Then the uplink timing follows the specification
