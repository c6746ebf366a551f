@ss
Feature: SS coding
  Tables 8D and 8E of TS 25.221 give three words for each modulation. They are sent here as raw
  bits.

  Background:
    Given a call on uplink slot TS1
    And k is 2 and M is 1

  Rule: Each listed word has one meaning

    @SS-CODING-01 @smoke @REQ-SS-02 @REQ-SS-27
    Scenario: QPSK words move the slot up, down and not at all
      Given one QPSK SS symbol in TS4
      When the network makes room for 8 steps up
      And the network sends "11" on TS4 code 1 for 8 sub-frames
      Then TS1 has advanced by 8 steps
      When the network sends "01" on TS4 code 1 for 8 sub-frames
      Then TS1 has not moved
      When the network sends "00" on TS4 code 1 for 6 sub-frames
      Then TS1 has been delayed by 6 steps

    @SS-CODING-02 @REQ-SS-02 @REQ-SS-28
    Scenario: 8PSK words move the slot up, down and not at all
      Given one 8PSK SS symbol in TS4
      When the network makes room for 8 steps up
      And the network sends "110" on TS4 code 1 for 8 sub-frames
      Then TS1 has advanced by 8 steps
      When the network sends "011" on TS4 code 1 for 8 sub-frames
      Then TS1 has not moved
      When the network sends "000" on TS4 code 1 for 6 sub-frames
      Then TS1 has been delayed by 6 steps

    @SS-CODING-03 @REQ-SS-02 @REQ-SS-27 @REQ-SS-28
    Scenario Outline: Every <modulation> word follows every other
      A decoder that carries anything over from one sub-frame to the next shows on some pair.
      Given one <modulation> SS symbol in TS4
      When the network sends "<words>" on TS4 code 1 for 28 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | modulation | words                               |
        | QPSK | QPSK       | 11 11 00 00 01 01 11 01 00          |
        | 8PSK | 8PSK       | 110 110 000 000 011 011 110 011 000 |

  Rule: A reserved word may be taken as any command, but as nothing else

    @SS-CODING-04 @REQ-SS-27
    Scenario: The reserved QPSK word does no harm
      It may cause one step at most, and the listed words after it must still work.
      Given one QPSK SS symbol in TS4
      When the network sends "10 11 10 00 10 01 10 10 01 11 00" on TS4 code 1 for 33 sub-frames
      Then the uplink timing follows the specification

    @SS-CODING-05 @REQ-SS-28
    Scenario Outline: The reserved 8PSK word <word> does no harm
      Given one 8PSK SS symbol in TS4
      When the network sends "<word> 110 <word> 000 <word> 011 011" on TS4 code 1 for 14 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | word |
        | 001  |
        | 010  |
        | 100  |
        | 101  |
        | 111  |

    @SS-CODING-07 @REQ-SS-27 @REQ-SS-28
    Scenario Outline: The UE still listens after a long run of reserved <modulation> words
      Given one <modulation> SS symbol in TS4
      When the network sends "<reserved>" on TS4 code 1 for 20 sub-frames
      And the network keeps changing its commands for 12 sub-frames
      Then the uplink timing follows the specification

      Examples:
        | case | modulation | reserved |
        | QPSK | QPSK       | 10       |

      @smoke
      Examples: In the smoke test
        | case | modulation | reserved            |
        | 8PSK | 8PSK       | 111 001 100 010 101 |

    @SS-CODING-06 @smoke @REQ-SS-16 @REQ-SS-27
    Scenario: A reserved word for one slot leaves the other's command in force
      Given another uplink CCTrCH on slot TS2
      And the downlink:
        | slot | codes | additional channels |
        | TS4  | 1, 2  | 1                   |
      When the network sends these bits for 24 sub-frames:
        | slot | code | bits              |
        | TS4  | 1    | 10 10 10 11 00 01 |
        | TS4  | 2    | 11 00 01 10 10 10 |
      Then the uplink timing follows the specification
