@fdd @mid-call
Feature: FDD parameters that change in mid-call
  A UE may work its timing out once, and forget to do so again. So each parameter changes alone, and
  then changes back. Every event is judged each time: those that depend on the parameter must move,
  and the others must stay. These scenarios need a device with HOLD.

  Background:
    Given a downlink DPCH with offset T 57
    And an S-CCPCH with offset T 113
    And an F-TPICH with offset T 8
    And HS-SCCH sub-frame 1
    And the acquisition indicator is in access slot 4
    And Soffset is 3

  @FDD-CHANGE-01
  Scenario Outline: <parameter> changes from <first> to <second>, and back
    Given <parameter> is set to <first>
    Then every FDD channel follows the specification
    When <parameter> changes to <second> in mid-call
    Then every FDD channel follows the specification
    When <parameter> changes to <first> in mid-call
    Then every FDD channel follows the specification

    @REQ-FDD-04 @REQ-FDD-19 @REQ-FDD-20 @REQ-FDD-23
    Examples: The dedicated channel
      | case       | parameter  | first | second |
      | DPCH       | DPCH       | 57    | 134    |
      | FDPCH      | FDPCH      | 0     | 1      |

    @REQ-FDD-02 @REQ-FDD-08 @REQ-FDD-22
    Examples: The S-CCPCH
      | case       | parameter  | first | second |
      | SCCPCH     | SCCPCH     | 113   | 26     |
      | MBSFN      | MBSFN      | 0     | 1      |

    @smoke @REQ-FDD-10 @REQ-FDD-11 @REQ-FDD-12
    Examples: Random access
      | case       | parameter  | first | second |
      | AICHTIMING | AICHTIMING | 0     | 1      |
      | ACCESSSLOT | ACCESSSLOT | 4     | 11     |

    @REQ-FDD-13 @REQ-FDD-14
    Examples: Enhanced uplink in CELL_FACH
      | case       | parameter  | first | second |
      | SOFFSET    | SOFFSET    | 3     | 8      |

    @REQ-FDD-05 @REQ-FDD-20 @REQ-FDD-21
    Examples: HSDPA
      | case       | parameter  | first | second |
      | HSSUBFRAME | HSSUBFRAME | 1     | 4      |

    @REQ-FDD-23 @REQ-FDD-24
    Examples: The E-DCH
      | case       | parameter  | first | second |
      | TTI        | TTI        | 10    | 2      |
      | SERVING    | SERVING    | 1     | 0      |

    @REQ-FDD-06
    Examples: The F-TPICH
      | case       | parameter  | first | second |
      | FTPICH     | FTPICH     | 8     | 141    |
      | SOFTER     | SOFTER     | 0     | 1      |

  @FDD-CHANGE-02 @REQ-FDD-04
  Scenario Outline: The offset of the dedicated channel changes while <option> is <value>
    Given <option> is set to <value>
    When DPCH changes to 134 in mid-call
    Then every FDD channel follows the specification
    When DPCH changes to 57 in mid-call
    Then every FDD channel follows the specification

    Examples:
      | case   | option | value |
      | SOFTER | SOFTER | 1     |
      | FDPCH  | FDPCH  | 1     |
      | TTI    | TTI    | 2     |

  @FDD-CHANGE-03 @REQ-FDD-03
  Scenario: The offset of an MBSFN S-CCPCH changes
    Given the S-CCPCH uses an MBSFN slot format
    When SCCPCH changes to 26 in mid-call
    Then the S-CCPCH is at 5376 chips
    And the PICH end is at -2304 chips
    And the MICH end is at -2304 chips
    When SCCPCH changes to 113 in mid-call
    Then the S-CCPCH is at 28416 chips
    And the PICH end is at 20736 chips
    And the MICH end is at 20736 chips

  @FDD-CHANGE-04 @REQ-FDD-23 @REQ-FDD-24
  Scenario: The TTI changes in a call that began at 2 ms with an F-DPCH
    Given FDPCH is set to 1
    And an E-DCH with a TTI of 2 ms
    When TTI changes to 10 in mid-call
    Then the E-HICH is at -2560 chips
    And the E-RGCH is at -2560 chips
    When TTI changes to 2 in mid-call
    Then the E-HICH is at 28160 chips
    And the E-RGCH is at 28160 chips

  @FDD-CHANGE-05 @smoke @REQ-FDD-04 @REQ-FDD-23 @REQ-FDD-25 @REQ-FDD-29
  Scenario: Changes follow each other, and then several come at once
    Given the UE is in softer handover
    And the S-CCPCH uses an MBSFN slot format
    When DPCH changes to 134 in mid-call
    Then every FDD channel follows the specification
    When TTI changes to 2 in mid-call
    Then every FDD channel follows the specification
    When SOFTER changes to 0 in mid-call
    And MBSFN changes to 0 in mid-call
    And SERVING changes to 0 in mid-call
    Then every FDD channel follows the specification

  @FDD-CHANGE-06
  Scenario Outline: <parameter> changes to 0, and then to its highest value
    A UE may take a value of 0 for a field that is left out.
    When <parameter> changes to 0 in mid-call
    Then every FDD channel follows the specification
    When <parameter> changes to <highest> in mid-call
    Then every FDD channel follows the specification

    @REQ-FDD-04
    Examples: The dedicated channel
      | case | parameter | highest |
      | DPCH | DPCH      | 149     |

    @smoke @REQ-FDD-02
    Examples: The S-CCPCH
      | case   | parameter | highest |
      | SCCPCH | SCCPCH    | 149     |

    @REQ-FDD-10
    Examples: Random access
      | case       | parameter  | highest |
      | ACCESSSLOT | ACCESSSLOT | 14      |

    @REQ-FDD-13
    Examples: Enhanced uplink in CELL_FACH
      | case    | parameter | highest |
      | SOFFSET | SOFFSET   | 9       |

    @REQ-FDD-05
    Examples: HSDPA
      | case       | parameter  | highest |
      | HSSUBFRAME | HSSUBFRAME | 4       |

    @REQ-FDD-06
    Examples: The F-TPICH
      | case   | parameter | highest |
      | FTPICH | FTPICH    | 149     |
