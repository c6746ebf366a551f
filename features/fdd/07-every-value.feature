@fdd @sweep
Feature: FDD at every value
  A UE may read its offsets from tables, where one wrong entry spoils one value only. So each
  scenario tries every combination of the parameters that share a formula, each in a new call.

  @FDD-SWEEP-01 @REQ-FDD-04 @REQ-FDD-17 @REQ-FDD-19 @REQ-FDD-27 @REQ-FDD-28
  Scenario: The dedicated channels at every offset of a DPCH and of an F-DPCH
    Given every value of FDPCH
    And every value of DPCH
    Then the downlink DPCH follows the specification
    And the uplink DPCCH follows the specification
    And the uplink DPDCH follows the specification
    And the E-DPCCH follows the specification
    And the E-DPDCH follows the specification
    And the S-DPCCH follows the specification

  @FDD-SWEEP-02 @REQ-FDD-02 @REQ-FDD-08 @REQ-FDD-22
  Scenario: An S-CCPCH and its indicator channels at every offset
    Given every value of SCCPCH
    Then the S-CCPCH follows the specification
    And the PICH end follows the specification
    And the MICH end follows the specification

  @FDD-SWEEP-03 @REQ-FDD-03 @REQ-FDD-08 @REQ-FDD-22
  Scenario: An MBSFN S-CCPCH and its indicator channels at every offset
    Given the S-CCPCH uses an MBSFN slot format
    And every value of SCCPCH
    Then the S-CCPCH follows the specification
    And the PICH end follows the specification
    And the MICH end follows the specification

  @FDD-SWEEP-04 @REQ-FDD-07 @REQ-FDD-10 @REQ-FDD-11 @REQ-FDD-12
  Scenario: Random access in every access slot, at both AICH timings
    Given every value of AICHTIMING
    And every value of ACCESSSLOT
    Then the answered preamble follows the specification
    And the earlier preamble follows the specification
    And the RACH message follows the specification

  @FDD-SWEEP-05 @REQ-FDD-13 @REQ-FDD-14
  Scenario: Enhanced uplink in CELL_FACH after every access slot, with every Soffset
    Given every value of ACCESSSLOT
    And every value of SOFFSET
    Then the CELL_FACH F-DPCH follows the specification
    And the CELL_FACH uplink follows the specification

  @FDD-SWEEP-06 @REQ-FDD-20
  Scenario: The HS-DPCCH for every sub-frame, at every offset of the DPCH
    Given every value of HSSUBFRAME
    And every value of DPCH
    Then the HS-DPCCH follows the specification

  @FDD-SWEEP-07 @REQ-FDD-23 @REQ-FDD-24
  Scenario: The E-HICH and the serving E-RGCH at every offset of a DPCH and of an F-DPCH, at both TTIs
    Given every value of FDPCH
    And every value of TTI
    And every value of DPCH
    Then the E-HICH follows the specification
    And the E-RGCH follows the specification

  @FDD-SWEEP-08 @REQ-FDD-25 @REQ-FDD-29
  Scenario: In handover, the F-TPICH and a non-serving E-RGCH at every offset of a DPCH and of an F-DPCH
    Given the UE is in softer handover
    And the E-RGCH comes from outside the serving radio link set
    And every value of FDPCH
    And every value of DPCH
    Then the F-TPICH follows the specification
    And the E-RGCH is at 5120 chips

  @FDD-SWEEP-09 @REQ-FDD-06 @REQ-FDD-29
  Scenario: An F-TPICH with every offset, in softer handover and outside it
    Given a downlink DPCH with offset T 40
    And every value of SOFTER
    And every value of FTPICH
    Then the F-TPICH follows the specification

  @FDD-SWEEP-10 @REQ-FDD-05 @REQ-FDD-20 @REQ-FDD-21
  Scenario: Every HS-SCCH sub-frame, with a DPCH and with an F-DPCH
    Given DPCH is set to 95
    And every value of FDPCH
    And every value of HSSUBFRAME
    Then the HS-SCCH follows the specification
    And the HS-PDSCH follows the specification
    And the HS-DPCCH follows the specification
    And the paging HS-SCCH is at 46080 chips

  @FDD-SWEEP-11 @REQ-FDD-23 @REQ-FDD-24 @REQ-FDD-25 @REQ-FDD-26
  Scenario: The E-DCH control channels under every combination of options
    Given DPCH is set to 25
    And every value of FDPCH
    And every value of TTI
    And every value of SERVING
    And every value of SOFTER
    Then the E-HICH follows the specification
    And the E-RGCH follows the specification
    And the E-AGCH is at 5120 chips
    And the F-TPICH follows the specification
