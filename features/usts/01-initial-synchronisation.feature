@usts
Feature: USTS initial synchronisation
  The cell tells the UE over FACH how late or early it arrived, and the UE corrects that once.

  Background:
    Given a USTS cell with scrambling code 4711
    And the cell allocates the UE a DPDCH at SF 64

  @USTS-INIT-01 @REQ-USTS-08
  Scenario Outline: A UE that is <error> chips <side> corrects that
    The sizes lie on both sides of the widths that a careless field might have.
    When the cell sends nothing for <wait> frames
    And the cell reports over FACH that the UE is <error> chips <side>
    And the cell sends nothing for 4 frames
    Then the uplink timing follows the specification

    Examples: Small
      | case     | error | side  | wait |
      | 1 late   | 1/8   | late  | 1    |
      | 1 early  | 1/8   | early | 2    |
      | 11 late  | 11/8  | late  | 2    |
      | 13 early | 13/8  | early | 1    |

    Examples: Large
      | case       | error  | side  | wait |
      | 37 early   | 37/8   | early | 1    |
      | 64 late    | 64/8   | late  | 2    |
      | 127 late   | 127/8  | late  | 1    |
      | 129 early  | 129/8  | early | 2    |
      | 203 late   | 203/8  | late  | 1    |
      | 261 early  | 261/8  | early | 2    |
      | 1029 late  | 1029/8 | late  | 1    |
      | 2053 early | 2053/8 | early | 2    |

  @USTS-INIT-07 @REQ-USTS-08
  Scenario Outline: Messages of up to a whole frame, <case>
    Each bit of the value is set and clear, with either sign, so a field that is too narrow shows.
    When the cell reports over FACH that the UE is <first>/8 chips <side>
    And the cell reports over FACH that the UE is <second>/8 chips <other>
    And the cell reports over FACH that the UE is <third>/8 chips <side>
    And the cell reports over FACH that the UE is <fourth>/8 chips <other>
    Then the uplink timing follows the specification

    Examples:
      | case            | side  | other | first  | second | third  | fourth |
      | 13 and 14 bits  | late  | early | 4096   | 4097   | 8192   | 8193   |
      | 15 and 16 bits  | late  | early | 16384  | 16385  | 32768  | 32769  |
      | 17 and 18 bits  | late  | early | 65536  | 65537  | 131072 | 131073 |
      | a slot, a half  | early | late  | 20480  | 20480  | 153601 | 153601 |
      | every other bit | late  | early | 174762 | 174762 | 87381  | 87381  |
      | just under      | early | late  | 262143 | 262143 | 307199 | 307199 |

    @smoke
    Examples: In the smoke test
      | case     | side | other | first  | second | third  | fourth |
      | the ends | late | early | 307200 | 307200 | 262144 | 262145 |

  @USTS-INIT-02 @REQ-USTS-08
  Scenario: A message of zero leaves the timing alone
    When the cell reports over FACH that the UE is 0 chips late
    And the cell sends nothing for 4 frames
    Then the uplink timing follows the specification

  @USTS-INIT-03 @REQ-USTS-08
  Scenario: Each further message adds to the timing that the UE has
    When the cell reports over FACH that the UE is 3 chips late
    And the cell reports over FACH that the UE is 5/8 chip late
    And the cell sends nothing for 3 frames
    And the cell reports over FACH that the UE is 2 chips early
    Then the uplink timing follows the specification

  @USTS-INIT-05 @smoke @REQ-USTS-08 @REQ-USTS-11
  Scenario: A message and a TAB in one frame both act
    Given the UE has had its initial synchronisation
    When the cell sends TAB 1 for 4 frames
    And in the last of these frames it reports that the UE is 1 chip early
    And the cell sends TAB 0 for 5 frames
    And in the last of these frames it reports that the UE is 1.5 chips late
    And the cell sends TAB 0 for 3 frames
    And in the last of these frames it reports that the UE is 2 chips late
    Then the uplink timing follows the specification

  @USTS-INIT-08 @REQ-USTS-08 @REQ-USTS-11
  Scenario Outline: A message acts amid TABs, from SFN <start>
    However long the UE takes over each, a TAB's step falls in the same frame as one of the messages.
    Given the UE has had its initial synchronisation
    And the call starts at SFN <start>
    When the cell sends TAB 1 for 20 frames
    And in the last of these frames it reports that the UE is 1 chip early
    And the cell sends TAB 1 for 30 frames
    Then the uplink timing follows the specification

    Examples:
      | start |
      | 100   |
      | 101   |

  @USTS-INIT-04 @smoke @REQ-USTS-06 @REQ-USTS-08 @REQ-USTS-11
  Scenario: Tracking goes on from the corrected timing, and a later message from the tracked one
    Given the call starts at SFN 4083
    When the cell reports over FACH that the UE is 2.5 chips early
    And the cell sends TAB 1 for 11 frames
    And the cell reports over FACH that the UE is 1 chip late
    And the cell sends TAB 0 for 12 frames
    Then the uplink timing follows the specification

  @USTS-INIT-06 @REQ-USTS-08
  Scenario Outline: A call's only message comes next to the wrap of the SFN: <case>
    Given the call starts at SFN <start>
    When the cell sends nothing for <wait> frames
    And the cell reports over FACH that the UE is <error> chips <side>
    And the cell sends nothing for 2 frames
    Then the uplink timing follows the specification

    Examples:
      | case        | start | wait | error | side  |
      | before      | 4092  | 2    | 2     | late  |
      | last, late  | 4094  | 1    | 3/8   | late  |
      | last, early | 4091  | 4    | 5     | early |
      | first       | 4093  | 3    | 2     | early |
