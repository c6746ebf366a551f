@usts
Feature: USTS tracking
  The last TPC bit of every second frame is the time alignment bit (TAB). Unless a scenario says
  otherwise, every other TPC bit is its opposite, so a UE that reads the wrong bit goes the wrong
  way. The scenarios are written for a TAB in odd frames; a run shifts them for any other UE.

  Background:
    Given a USTS cell with scrambling code 4711
    And the cell allocates the UE a DPDCH at SF 64
    And the UE has had its initial synchronisation

  Rule: Each TAB moves the timing by 1/8 chip

    @USTS-TRACK-01 @REQ-USTS-10 @REQ-USTS-11
    Scenario Outline: TAB <TAB> from SFN <start>
      Given the call starts at SFN <start>
      When the cell sends TAB <TAB> for 20 frames
      Then the UE has <moved> by 10 steps

      Examples: From even and odd frames
        | case   | TAB | start | moved        |
        | 1 even | 1   | 0     | advanced     |
        | 0 even | 0   | 0     | been delayed |
        | 1 odd  | 1   | 1     | advanced     |
        | 0 odd  | 0   | 7     | been delayed |

      Examples: Across 8 and 11 bits, and across the wrap of the SFN
        | case         | TAB | start | moved        |
        | 1 past 255   | 1   | 247   | advanced     |
        | 0 past 2047  | 0   | 2038  | been delayed |
        | 1 wrap even  | 1   | 4086  | advanced     |
        | 0 wrap odd   | 0   | 4087  | been delayed |
        | 1 last frame | 1   | 4095  | advanced     |

    @USTS-TRACK-02 @REQ-USTS-11
    Scenario Outline: The TAB changes often, from SFN <start>
      A UE that acts a period late, or filters the TAB, falls behind.
      Given the call starts at SFN <start>
      When the cell sends TAB 1 for 2 frames
      And the cell sends TAB 0 for 2 frames
      And the cell sends TAB 1 for 4 frames
      And the cell sends TAB 0 for 6 frames
      And the cell sends TAB 1 for 2 frames
      And the cell sends TAB 0 for 2 frames
      Then the uplink timing follows the specification

      Examples:
        | start |
        | 0     |

      @smoke
      Examples: In the smoke test
        | start |
        | 4089  |

    @USTS-TRACK-03 @REQ-USTS-11
    Scenario: Frames without TPC bits move nothing
      When the cell sends TAB 1 for 4 frames
      Then the UE has advanced by 2 steps
      When the cell sends nothing for 7 frames
      Then the UE has not moved
      When the cell sends TAB 0 for 4 frames
      Then the UE has been delayed by 2 steps

    @USTS-TRACK-06 @REQ-USTS-11
    Scenario Outline: The TAB keeps its frame after a pause of <pause> frames
      Given the call starts at SFN <start>
      When the cell sends TAB <TAB> for 4 frames
      And the cell sends nothing for <pause> frames
      And the cell sends TAB <TAB> for 6 frames
      Then the uplink timing follows the specification

      Examples:
        | pause | start | TAB |
        | 1     | 0     | 0   |
        | 2     | 11    | 1   |
        | 3     | 500   | 1   |
        | 5     | 1001  | 0   |

    @USTS-TRACK-04 @REQ-USTS-11
    Scenario Outline: Three hundred steps with TAB <TAB> show any bias
      When the cell sends TAB <TAB> among the TPC bits "10" for 600 frames
      Then the UE has <moved> by 300 steps

      Examples:
        | case | TAB | moved        |
        | 1    | 1   | advanced     |
        | 0    | 0   | been delayed |

    @USTS-TRACK-05 @REQ-USTS-11
    Scenario: Three seconds without a TAB show any drift
      When the cell sends TAB 1 for 2 frames
      And the cell sends nothing for 300 frames
      And the cell sends TAB 0 for 4 frames
      Then the uplink timing follows the specification

  Rule: The TAB moves only the timing, and the other bits only the power

    @USTS-POWER-01 @REQ-USTS-10
    Scenario Outline: TAB <TAB> among the bits <others>
      The oracle checks the power after every frame, so a TAB that is counted as TPC shows.
      Given the call starts at SFN <start>
      When the cell sends TAB <TAB> among the TPC bits "<others>" for 12 frames
      Then the UE has <moved> by 6 steps

      Examples:
        | case          | TAB | others  | start | moved        |
        | 1 among ones  | 1   | 1       | 0     | advanced     |
        | 0 among zeros | 0   | 0       | 1     | been delayed |
        | 1 alternating | 1   | 10      | 3     | advanced     |
        | 0 alternating | 0   | 01      | 2     | been delayed |
        | 1 irregular   | 1   | 0010111 | 4     | advanced     |
        | 0 irregular   | 0   | 1101000 | 5     | been delayed |

    @USTS-POWER-02 @REQ-USTS-10
    Scenario: The last bit of a frame without a TAB is a power bit like any other
      Only such frames carry bits here, so the timing must stand still.
      When the cell sends the TPC bits "000000000000001" for 1 frame
      And the cell sends nothing for 1 frame
      And the cell sends the TPC bits "111111111111110" for 1 frame
      And the cell sends nothing for 1 frame
      Then the UE has not moved

    @USTS-POWER-03 @REQ-USTS-10 @REQ-USTS-11
    Scenario: Raw bits in which only the TAB changes
      When the cell sends the TPC bits "101010101010101 010101010101011 101010101010101 010101010101010" for 16 frames
      Then the uplink timing follows the specification
