@usts @closed-loop
Feature: USTS in a closed loop
  The harness acts as the cell. It measures the UE's arrival, sends the error over FACH, and then
  sets each TAB by whether the UE is late or early. The device needs HOLD.

  Background:
    Given a USTS cell with scrambling code 4711
    And the cell allocates the UE a DPDCH at SF 64

  @USTS-LOOP-01 @REQ-USTS-06 @REQ-USTS-07 @REQ-USTS-09
  Scenario Outline: A UE that starts <offset> chips <side> locks on and follows a moving path
    Given the call starts at SFN <start>
    And the cell closes the loop on a UE that is <offset> chips <side>
    When the path delay holds for 30 frames
    And the path delay <first> by <change> chips over 60 frames
    And the path delay <second> by <change> chips over 60 frames
    Then the UE converges and stays within the bound of its step size

    Examples:
      | case            | offset | side  | start | change | first   | second  |
      | walking away    | 7.3    | late  | 0     | 1      | grows   | shrinks |
      | coming closer   | 3.44   | early | 1     | 2      | shrinks | grows   |
      | across the wrap | 0.05   | late  | 4020  | 1.5    | grows   | grows   |
