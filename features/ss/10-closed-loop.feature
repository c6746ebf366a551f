@ss @closed-loop
Feature: SS in a closed loop
  The harness acts as the cell. It applies a path delay, reads the UE's timing, and derives each
  command from it. The device needs HOLD.

  @SS-LOOP-01 @REQ-SS-08 @REQ-SS-09
  Scenario Outline: With k = <k> and M = <M>, the UE locks on and follows a moving path
    The path changes at about half the rate that the smallest permitted step can follow. It
    passes to the other side of where the UE began, so a UE that began at an end can follow it too.
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is <k> and M is <M>
    And the call starts at SFN' <start>
    And the cell closes the loop on a UE that is <offset> chips <side>
    When the path delay holds for <leg> sub-frames
    And the path delay <way> by <change> chips over <travel> sub-frames
    And the path delay holds for 30 sub-frames
    Then the UE converges and stays within the bound of its step size

    Examples:
      | case            | k | M | start | offset | side  | change | leg | way     | travel |
      | fine and fast   | 1 | 1 | 0     | 2      | late  | 5      | 40  | shrinks | 90     |
      | medium          | 2 | 2 | 101   | 2.5    | early | 6      | 50  | grows   | 110    |
      | across the wrap | 4 | 3 | 8100  | 5      | late  | 11     | 60  | shrinks | 150    |
      | coarse and slow | 8 | 8 | 0     | 6      | early | 14     | 120 | grows   | 250    |
