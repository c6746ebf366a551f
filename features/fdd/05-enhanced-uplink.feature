@fdd
Feature: FDD enhanced uplink control channels

  @FDD-EHICH-01 @REQ-FDD-23 @REQ-FDD-24 @REQ-FDD-26
  Scenario Outline: E-HICH and serving E-RGCH with a <TTI> ms TTI and a <channel> at T = <T>
    The offset steps at T = 10, 40, 70, 100 and 130. Below T = 70 at 10 ms the quotient is negative,
    where rounding towards zero goes wrong.
    Given a downlink <channel> with offset T <T>
    And an E-DCH with a TTI of <TTI> ms
    Then the E-HICH is at <offset> chips
    And the E-RGCH is at <offset> chips
    And the E-AGCH is at 5120 chips

    Examples: 10 ms
      | case        | channel | TTI | T   | offset |
      | DPCH 10 0   | DPCH    | 10  | 0   | -17920 |
      | DPCH 10 9   | DPCH    | 10  | 9   | -17920 |
      | DPCH 10 10  | DPCH    | 10  | 10  | -10240 |
      | DPCH 10 39  | DPCH    | 10  | 39  | -10240 |
      | DPCH 10 40  | DPCH    | 10  | 40  | -2560  |
      | DPCH 10 69  | DPCH    | 10  | 69  | -2560  |
      | DPCH 10 70  | DPCH    | 10  | 70  | 5120   |
      | DPCH 10 99  | DPCH    | 10  | 99  | 5120   |
      | DPCH 10 100 | DPCH    | 10  | 100 | 12800  |
      | DPCH 10 129 | DPCH    | 10  | 129 | 12800  |
      | DPCH 10 130 | DPCH    | 10  | 130 | 20480  |
      | DPCH 10 149 | DPCH    | 10  | 149 | 20480  |

    Examples: 2 ms
      | case       | channel | TTI | T   | offset |
      | DPCH 2 0   | DPCH    | 2   | 0   | 12800  |
      | DPCH 2 9   | DPCH    | 2   | 9   | 12800  |
      | DPCH 2 10  | DPCH    | 2   | 10  | 20480  |
      | DPCH 2 39  | DPCH    | 2   | 39  | 20480  |
      | DPCH 2 40  | DPCH    | 2   | 40  | 28160  |
      | DPCH 2 69  | DPCH    | 2   | 69  | 28160  |
      | DPCH 2 70  | DPCH    | 2   | 70  | 35840  |
      | DPCH 2 99  | DPCH    | 2   | 99  | 35840  |
      | DPCH 2 100 | DPCH    | 2   | 100 | 43520  |
      | DPCH 2 129 | DPCH    | 2   | 129 | 43520  |
      | DPCH 2 149 | DPCH    | 2   | 149 | 51200  |

    Examples: 10 ms with an F-DPCH
      | case          | channel | TTI | T   | offset |
      | F-DPCH 10 0   | F-DPCH  | 10  | 0   | -17920 |
      | F-DPCH 10 9   | F-DPCH  | 10  | 9   | -17920 |
      | F-DPCH 10 10  | F-DPCH  | 10  | 10  | -10240 |
      | F-DPCH 10 69  | F-DPCH  | 10  | 69  | -2560  |
      | F-DPCH 10 70  | F-DPCH  | 10  | 70  | 5120   |
      | F-DPCH 10 149 | F-DPCH  | 10  | 149 | 20480  |

    Examples: 2 ms with an F-DPCH
      | case         | channel | TTI | T   | offset |
      | F-DPCH 2 0   | F-DPCH  | 2   | 0   | 12800  |
      | F-DPCH 2 9   | F-DPCH  | 2   | 9   | 12800  |
      | F-DPCH 2 10  | F-DPCH  | 2   | 10  | 20480  |
      | F-DPCH 2 129 | F-DPCH  | 2   | 129 | 43520  |
      | F-DPCH 2 130 | F-DPCH  | 2   | 130 | 51200  |
      | F-DPCH 2 149 | F-DPCH  | 2   | 149 | 51200  |

    @smoke
    Examples: In the smoke test
      | case       | channel | TTI | T   | offset |
      | DPCH 2 130 | DPCH    | 2   | 130 | 51200  |

  @FDD-ERGCH-01 @REQ-FDD-23 @REQ-FDD-25
  Scenario Outline: A non-serving E-RGCH ignores a <channel> at T = <T> and a <TTI> ms TTI
    Given a downlink <channel> with offset T <T>
    And an E-DCH with a TTI of <TTI> ms
    And the E-RGCH comes from outside the serving radio link set
    Then the E-RGCH is at 5120 chips
    And the E-HICH follows the specification

    Examples:
      | channel | T   | TTI |
      | DPCH    | 0   | 10  |
      | DPCH    | 149 | 2   |
      | F-DPCH  | 35  | 2   |
      | F-DPCH  | 120 | 10  |
