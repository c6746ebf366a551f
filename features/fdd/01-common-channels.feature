@fdd
Feature: FDD common channels and paging
  Times are in chips after the start of the P-CCPCH frame with SFN 0, as it reaches the UE.

  @FDD-SCCPCH-01 @REQ-FDD-02 @REQ-FDD-08 @REQ-FDD-22
  Scenario Outline: An S-CCPCH with Tk = <Tk>, and the indicator channels before it
    Up to Tk = 29 the indicator frames end before the origin.
    Given an S-CCPCH with offset T <Tk>
    Then the S-CCPCH is at <S-CCPCH> chips
    And the PICH end is at <indicator> chips
    And the MICH end is at <indicator> chips

    Examples:
      | case | Tk  | S-CCPCH | indicator |
      | 0    | 0   | 0       | -7680     |
      | 1    | 1   | 256     | -7424     |
      | 29   | 29  | 7424    | -256      |
      | 30   | 30  | 7680    | 0         |
      | 128  | 128 | 32768   | 25088     |
      | 149  | 149 | 38144   | 30464     |

  @FDD-SCCPCH-02 @REQ-FDD-03 @REQ-FDD-08 @REQ-FDD-22
  Scenario Outline: An MBSFN S-CCPCH with Tk = <Tk>
    Tk/10 is rounded down, so the rows lie on both sides of its steps and of their middle.
    Given an S-CCPCH with offset T <Tk>
    And the S-CCPCH uses an MBSFN slot format
    Then the S-CCPCH is at <S-CCPCH> chips
    And the PICH end is at <indicator> chips
    And the MICH end is at <indicator> chips

    Examples:
      | case | Tk  | S-CCPCH | indicator |
      | 0    | 0   | 256     | -7424     |
      | 5    | 5   | 256     | -7424     |
      | 9    | 9   | 256     | -7424     |
      | 10   | 10  | 2816    | -4864     |
      | 29   | 29  | 5376    | -2304     |
      | 30   | 30  | 7936    | 256       |
      | 139  | 139 | 33536   | 25856     |
      | 140  | 140 | 36096   | 28416     |
      | 149  | 149 | 36096   | 28416     |

  @FDD-PAGING-01 @REQ-FDD-09
  Scenario Outline: Paging on the HS-SCCH depends on no other channel: <case>
    Given an S-CCPCH with offset T <Tk>
    And HS-SCCH sub-frame <sub-frame>
    Then the paging HS-SCCH is at 46080 chips

    Examples:
      | case         | Tk | sub-frame |
      | no offsets   | 0  | 0         |
      | with offsets | 77 | 3         |
