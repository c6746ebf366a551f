@fdd
Feature: FDD high-speed downlink

  @FDD-HS-01 @REQ-FDD-05 @REQ-FDD-20 @REQ-FDD-21
  Scenario Outline: Sub-frame <sub-frame> with a <channel> at T = <T> gives m = <m>
    The HS-DPCCH is counted from the uplink frame whose downlink frame holds the start of the HS-
    PDSCH. That can be the frame before.
    Given a downlink <channel> with offset T <T>
    And HS-SCCH sub-frame <sub-frame>
    Then the HS-SCCH is at <HS-SCCH> chips
    And the HS-PDSCH is at <HS-PDSCH> chips
    And the HS-DPCCH is at <HS-DPCCH> chips

    Examples: No offset
      | case     | channel | T | sub-frame | HS-SCCH | HS-PDSCH | m   | HS-DPCCH |
      | DPCH 0 0 | DPCH    | 0 | 0         | 0       | 5120     | 121 | 32000    |
      | DPCH 0 4 | DPCH    | 0 | 4         | 30720   | 35840    | 241 | 62720    |

    Examples: The HS-PDSCH begins with the downlink frame, or just after
      | case         | channel | T   | sub-frame | HS-SCCH | HS-PDSCH | m   | HS-DPCCH |
      | DPCH 50 1    | DPCH    | 50  | 1         | 7680    | 12800    | 101 | 39680    |
      | DPCH 80 2    | DPCH    | 80  | 2         | 15360   | 20480    | 101 | 47360    |
      | DPCH 110 3   | DPCH    | 110 | 3         | 23040   | 28160    | 101 | 55040    |
      | DPCH 140 4   | DPCH    | 140 | 4         | 30720   | 35840    | 101 | 62720    |
      | DPCH 19 0    | DPCH    | 19  | 0         | 0       | 5120     | 102 | 32000    |
      | F-DPCH 80 2  | F-DPCH  | 80  | 2         | 15360   | 20480    | 101 | 47360    |
      | F-DPCH 139 4 | F-DPCH  | 139 | 4         | 30720   | 35840    | 102 | 62720    |

    Examples: The HS-PDSCH begins in the downlink frame before
      | case         | channel | T   | sub-frame | HS-SCCH | HS-PDSCH | m   | HS-DPCCH |
      | DPCH 21 0    | DPCH    | 21  | 0         | 0       | 5120     | 250 | 32000    |
      | DPCH 51 1    | DPCH    | 51  | 1         | 7680    | 12800    | 250 | 39680    |
      | DPCH 81 2    | DPCH    | 81  | 2         | 15360   | 20480    | 250 | 47360    |
      | DPCH 111 3   | DPCH    | 111 | 3         | 23040   | 28160    | 250 | 55040    |
      | DPCH 141 4   | DPCH    | 141 | 4         | 30720   | 35840    | 250 | 62720    |
      | DPCH 149 0   | DPCH    | 149 | 0         | 0       | 5120     | 122 | 32000    |
      | F-DPCH 21 0  | F-DPCH  | 21  | 0         | 0       | 5120     | 250 | 32000    |
      | F-DPCH 149 3 | F-DPCH  | 149 | 3         | 23040   | 28160    | 212 | 55040    |

    @smoke
    Examples: In the smoke test
      | case      | channel | T  | sub-frame | HS-SCCH | HS-PDSCH | m   | HS-DPCCH |
      | DPCH 20 0 | DPCH    | 20 | 0         | 0       | 5120     | 101 | 32000    |
