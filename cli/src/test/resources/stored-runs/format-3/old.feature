Feature: One scenario of each kind

  @ss @SS-CODING-01 @REQ-SS-27
  Scenario: Claims
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 2 and M is 1
    When the network sends "11" on TS4 code 1 for 2 sub-frames
    Then TS1 has advanced by 2 steps
    And TS1 has moved by between -0.1 and 0.1 chip

  @ss @SS-CODING-02
  Scenario: Beyond the device
    Given a call on uplink slot TS1
    And one 8PSK SS symbol in TS4
    And k is 2 and M is 1
    When the network commands TS1 up for 2 sub-frames
    Then the uplink timing follows the specification

  @ss @SS-RECONF-01
  Scenario: A reconfiguration
    Given a call on uplink slots TS1 and TS2
    And the downlink:
      | slot | SF | codes | modulation | SS symbols | additional channels |
      | TS4  | 16 | 1, 2  | QPSK       | one        | 1                   |
    And k is 1 and M is 2
    When the network commands TS1 up and TS2 down for 4 sub-frames
    And k becomes 2 and M becomes 4 at the next radio frame
    And the network commands TS1 down and TS2 up for 4 sub-frames
    Then the uplink timing follows the specification

  @usts @USTS-INIT-04
  Scenario: USTS
    Given a USTS cell with scrambling code 7
    And the cell allocates the UE a DPDCH at SF 64
    When the cell reports over FACH that the UE is 2.5 chips early
    And the cell sends TAB 1 for 4 frames
    Then the uplink timing follows the specification

  @fdd @FDD-ALL-03
  Scenario: FDD
    Given a downlink F-DPCH with offset T 123
    Then the HS-DPCCH follows the specification

  @ss @OLD-01
  Scenario: An SS loop
    Given a call on uplink slot TS1
    And one QPSK SS symbol in TS4
    And k is 4 and M is 1
    And the cell closes the loop on a UE that is 1 chip late
    When the path delay grows by 0.5 chip over 10 sub-frames
    Then the UE converges and stays within the bound of its step size

  @usts @OLD-02
  Scenario: A USTS loop
    Given a USTS cell with scrambling code 7
    And the cell allocates the UE a DPDCH at SF 64
    And the cell closes the loop on a UE that is 1 chip early
    When the path delay holds for 16 frames
    Then the UE converges and stays within the bound of its step size

  @OLD-03
  Scenario: Nothing is judged
    Given a call on uplink slot TS1

  @ss @OLD-04
  Scenario: A call after another
    Given a call on uplink slots TS1 and TS2
    And one QPSK SS symbol in TS4
    And k is 1 and M is 4
    When the network commands every slot up for 3 sub-frames
    And the call is dropped, and a new one starts at SFN' 9
    And the network commands nothing for 4 sub-frames
    And the network commands every slot down for 8 sub-frames
    Then the uplink timing follows the specification
