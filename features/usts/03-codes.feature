@usts
Feature: USTS codes
  All UEs of a cell share its scrambling code, so they stay apart only if each uses the
  channelisation codes that it was given.

  @USTS-CODE-01 @REQ-USTS-01 @REQ-USTS-02 @REQ-USTS-03
  Scenario Outline: The cell allocates SF <SF> under scrambling code <scrambling>
    Given a USTS cell with scrambling code <scrambling>
    And the cell already serves <others> UEs at SF 32
    And the cell allocates the UE a DPDCH at SF <SF>
    And the UE has had its initial synchronisation
    When the cell sends TAB 1 for 4 frames
    Then the UE transmits with scrambling code <scrambling> and the codes that it was given

    Examples:
      | case | SF  | scrambling | others |
      | 4    | 4   | 1          | 0      |
      | 8    | 8   | 0          | 2      |
      | 16   | 16  | 8191       | 15     |
      | 32   | 32  | 65536      | 20     |
      | 64   | 64  | 1234567    | 3      |
      | 128  | 128 | 8388608    | 17     |

    @smoke
    Examples: In the smoke test
      | case | SF  | scrambling | others |
      | 256  | 256 | 16777215   | 5      |

  @USTS-CODE-02 @REQ-USTS-02 @REQ-USTS-03
  Scenario Outline: Codes at the edges of the tree: <case>
    Given a USTS cell with scrambling code 99
    And the UE is given scrambling code 99, DPCCH code <DPCCH> and DPDCH code <DPDCH> at SF <SF>
    When the cell reports over FACH that the UE is 1 chip late
    Then the UE transmits with scrambling code 99 and the codes that it was given

    Examples:
      | case              | DPCCH | DPDCH | SF  |
      | first half, first | 0     | 127   | 256 |
      | first half, last  | 127   | 0     | 4   |
      | second half, last | 255   | 2     | 4   |

    @smoke
    Examples: In the smoke test
      | case               | DPCCH | DPDCH | SF  |
      | second half, first | 128   | 255   | 256 |

  @USTS-CODE-03 @REQ-USTS-02 @REQ-USTS-03
  Scenario: A UE goes to the other half of the tree when the first has no room
    Given a USTS cell with scrambling code 300
    And another UE has scrambling code 300, DPCCH code 0 and DPDCH code 1 at SF 4
    And the cell allocates the UE a DPDCH at SF 4
    And the UE has had its initial synchronisation
    When the cell sends TAB 0 for 4 frames
    Then the UE transmits with scrambling code 300 and the codes that it was given

  @USTS-CODE-04 @REQ-USTS-01 @REQ-USTS-04
  Scenario Outline: After <others> UEs at SF <SF>, the next gets scrambling code <scrambling>
    Given a USTS cell with scrambling code 300
    And the cell already serves <others> UEs at SF <SF>
    And the cell allocates the UE a DPDCH at SF <SF>
    And the UE has had its initial synchronisation
    When the cell sends TAB 1 for 4 frames
    Then the UE transmits with scrambling code <scrambling> and the codes that it was given

    Examples:
      | others | SF  | scrambling |
      | 2      | 4   | 301        |
      | 127    | 256 | 300        |
      | 128    | 256 | 301        |

  @USTS-CODE-05 @REQ-USTS-01 @REQ-USTS-02
  Scenario Outline: The cell changes <case> in mid-call
    Two UEs have taken the large codes under the first scrambling code, so a second one is open.
    Given a USTS cell with scrambling code 65535
    And the cell already serves 3 UEs at SF 4
    And the UE is given scrambling code 65536, DPCCH code 140 and DPDCH code 37 at SF 64
    And the UE has had its initial synchronisation
    When the cell sends TAB 1 for 6 frames
    And the cell changes the UE's codes to scrambling code <scrambling>, DPCCH code <DPCCH> and DPDCH code <DPDCH> at SF <SF>
    And the cell sends nothing for 4 frames
    Then the UE transmits with scrambling code <scrambling> and the codes that it was given

    Examples:
      | case             | scrambling | DPCCH | DPDCH | SF  |
      | the DPCCH's code | 65536      | 141   | 37    | 64  |
      | the DPDCH's code | 65536      | 140   | 38    | 64  |
      | every code       | 65535      | 5     | 9     | 128 |

    @smoke
    Examples: In the smoke test
      | case                | scrambling | DPCCH | DPDCH | SF |
      | the scrambling code | 65535      | 140   | 37    | 64 |

  @USTS-CODE-06 @REQ-USTS-02 @REQ-USTS-11
  Scenario Outline: Tracking goes on when the spreading factor changes after <frames> frames
    Given a USTS cell with scrambling code 300
    And the UE is given scrambling code 300, DPCCH code 0 and DPDCH code 16 at SF 64
    And the UE has had its initial synchronisation
    When the cell sends TAB 1 for <frames> frames
    And the cell changes the UE's codes to scrambling code 300, DPCCH code 0 and DPDCH code 16 at SF 128
    And the cell sends TAB 0 for 8 frames
    Then the UE transmits with scrambling code 300 and the codes that it was given

    Examples:
      | frames |
      | 4      |
      | 5      |
