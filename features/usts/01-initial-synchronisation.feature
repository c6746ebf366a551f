@usts
Feature: USTS initial synchronisation
  The cell tells the UE over FACH how late or early it arrived, and the UE corrects that once.

  Background:
    Given a USTS cell with scrambling code 4711
    And the cell allocates the UE a DPDCH at SF 64

  @USTS-INIT-01 @REQ-USTS-08
  Scenario Outline: A UE that is <error> chips <side> corrects that in the next frame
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
      | case      | error  | side  | wait |
      | 37 early  | 37/8   | early | 1    |
      | 64 late   | 64/8   | late  | 2    |
      | 127 late  | 127/8  | late  | 1    |
      | 129 early | 129/8  | early | 2    |
      | 203 late  | 203/8  | late  | 1    |
      | 261 early | 261/8  | early | 2    |
      | 1029 late | 1029/8 | late  | 1    |

    @smoke
    Examples: In the smoke test
      | case       | error  | side  | wait |
      | 2053 early | 2053/8 | early | 2    |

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
    When the cell sends TAB 1 for 4 frames
    And in the last of these frames it reports that the UE is 1 chip early
    And the cell sends TAB 0 for 5 frames
    And in the last of these frames it reports that the UE is 1.5 chips late
    And the cell sends TAB 0 for 3 frames
    And in the last of these frames it reports that the UE is 2 chips late
    Then the uplink timing follows the specification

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
