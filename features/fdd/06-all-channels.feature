@fdd
Feature: FDD channels together
  Each event depends on its own parameters only. With all of them set, one that leaks into another
  shows.

  @FDD-ALL-01 @smoke @REQ-FDD-02 @REQ-FDD-04 @REQ-FDD-19
  Scenario: The defaults
    Then every FDD channel follows the specification

  @FDD-ALL-02 @REQ-FDD-02 @REQ-FDD-04 @REQ-FDD-06 @REQ-FDD-19 @REQ-FDD-20 @REQ-FDD-23
  Scenario Outline: Every offset is different: <case>
    Given a downlink <channel> with offset T <T>
    And an S-CCPCH with offset T <Tk>
    And an F-TPICH with offset T <Tm>
    And an E-DCH with a TTI of <TTI> ms
    And HS-SCCH sub-frame <sub-frame>
    And AICH transmission timing <timing>
    And the acquisition indicator is in access slot <slot>
    And Soffset is <Soffset>
    Then every FDD channel follows the specification

    Examples:
      | case   | channel | T   | Tk  | Tm  | TTI | sub-frame | timing | slot | Soffset |
      | first  | DPCH    | 57  | 113 | 8   | 2   | 1         | 1      | 4    | 3       |
      | second | F-DPCH  | 103 | 46  | 131 | 10  | 2         | 0      | 11   | 7       |
      | third  | DPCH    | 84  | 17  | 62  | 10  | 3         | 1      | 9    | 2       |

  @FDD-ALL-03 @smoke @REQ-FDD-03 @REQ-FDD-25 @REQ-FDD-29
  Scenario: Every option is on
    Given a downlink F-DPCH with offset T 123
    And an S-CCPCH with offset T 67
    And the S-CCPCH uses an MBSFN slot format
    And an F-TPICH with offset T 5
    And the UE is in softer handover
    And an E-DCH with a TTI of 2 ms
    And the E-RGCH comes from outside the serving radio link set
    And HS-SCCH sub-frame 3
    And AICH transmission timing 1
    And the acquisition indicator is in access slot 10
    And Soffset is 4
    Then every FDD channel follows the specification
