@fdd
Feature: FDD dedicated channels

  @FDD-DPCH-01 @REQ-FDD-04 @REQ-FDD-17 @REQ-FDD-19 @REQ-FDD-27 @REQ-FDD-28
  Scenario Outline: The uplink follows a downlink <channel> with T = <T>
    From T = 146 the uplink frame begins in the next P-CCPCH frame.
    Given a downlink <channel> with offset T <T>
    And an E-DCH with a TTI of <TTI> ms
    Then the downlink DPCH is at <downlink> chips
    And the uplink DPCCH is at <uplink> chips
    And the uplink DPDCH is at <uplink> chips
    And the E-DPCCH is at <uplink> chips
    And the E-DPDCH is at <uplink> chips
    And the S-DPCCH is at <uplink> chips

    Examples: The smallest and the largest offset
      | case       | channel | T   | TTI | downlink | uplink |
      | DPCH 0     | DPCH    | 0   | 10  | 0        | 1024   |
      | F-DPCH 0   | F-DPCH  | 0   | 2   | 0        | 1024   |
      | F-DPCH 149 | F-DPCH  | 149 | 10  | 38144    | 39168  |

    Examples: Between them
      | case       | channel | T   | TTI | downlink | uplink |
      | DPCH 1     | DPCH    | 1   | 10  | 256      | 1280   |
      | DPCH 128   | DPCH    | 128 | 10  | 32768    | 33792  |
      | DPCH 145   | DPCH    | 145 | 2   | 37120    | 38144  |
      | DPCH 146   | DPCH    | 146 | 10  | 37376    | 38400  |
      | F-DPCH 1   | F-DPCH  | 1   | 10  | 256      | 1280   |
      | F-DPCH 75  | F-DPCH  | 75  | 2   | 19200    | 20224  |
      | F-DPCH 146 | F-DPCH  | 146 | 2   | 37376    | 38400  |

    @smoke
    Examples: In the smoke test
      | case     | channel | T   | TTI | downlink | uplink |
      | DPCH 149 | DPCH    | 149 | 2   | 38144    | 39168  |

  @FDD-FTPICH-01 @REQ-FDD-06
  Scenario Outline: An F-TPICH with Tm = <Tm> has its own offset
    Given a downlink DPCH with offset T 40
    And an F-TPICH with offset T <Tm>
    Then the F-TPICH is at <F-TPICH> chips

    Examples:
      | case | Tm  | F-TPICH |
      | 0    | 0   | 0       |
      | 1    | 1   | 256     |
      | 149  | 149 | 38144   |

  @FDD-FTPICH-02 @REQ-FDD-29
  Scenario Outline: In softer handover the F-TPICH follows a <channel> with T = <T>
    Given a downlink <channel> with offset T <T>
    And an F-TPICH with offset T 20
    And the UE is in softer handover
    Then the F-TPICH is at <F-TPICH> chips

    Examples:
      | case       | channel | T   | F-TPICH |
      | DPCH 0     | DPCH    | 0   | 512     |
      | DPCH 147   | DPCH    | 147 | 38144   |
      | F-DPCH 33  | F-DPCH  | 33  | 8960    |
      | F-DPCH 149 | F-DPCH  | 149 | 38656   |

    @smoke
    Examples: In the smoke test
      | case     | channel | T   | F-TPICH |
      | DPCH 148 | DPCH    | 148 | 38400   |
