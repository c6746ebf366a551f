@fdd
Feature: FDD random access

  @FDD-RACH-01 @REQ-FDD-07 @REQ-FDD-10 @REQ-FDD-11 @REQ-FDD-12
  Scenario Outline: AICH timing <timing>, answered in access slot <slot>
    The first slots put the preamble before the origin, and slot 8 is the first in the odd frame.
    Given AICH transmission timing <timing>
    And the acquisition indicator is in access slot <slot>
    Then the answered preamble is at <preamble> chips
    And the earlier preamble follows the specification
    And the RACH message is at <message> chips

    Examples: The first and the last access slot
      | case | timing | slot | preamble | message |
      | 0 0  | 0      | 0    | -7680    | 7680    |
      | 1 0  | 1      | 0    | -12800   | 7680    |
      | 1 14 | 1      | 14   | 58880    | 79360   |

    Examples: Around the origin, and around the frame's end
      | case | timing | slot | preamble | message |
      | 0 1  | 0      | 1    | -2560    | 12800   |
      | 0 2  | 0      | 2    | 2560     | 17920   |
      | 0 7  | 0      | 7    | 28160    | 43520   |
      | 0 8  | 0      | 8    | 33280    | 48640   |
      | 1 2  | 1      | 2    | -2560    | 17920   |
      | 1 3  | 1      | 3    | 2560     | 23040   |
      | 1 7  | 1      | 7    | 23040    | 43520   |
      | 1 8  | 1      | 8    | 28160    | 48640   |

    @smoke
    Examples: In the smoke test
      | case | timing | slot | preamble | message |
      | 0 14 | 0      | 14   | 64000    | 79360   |

  @FDD-FACH-01 @REQ-FDD-13 @REQ-FDD-14
  Scenario Outline: Enhanced uplink in CELL_FACH after access slot <slot>, with Soffset <Soffset>
    The F-DPCH's offset is taken modulo one frame, and the start of the uplink is not. The rows lie
    on both sides of each wrap.
    Given the acquisition indicator is in access slot <slot>
    And Soffset is <Soffset>
    And AICH transmission timing <timing>
    Then the CELL_FACH F-DPCH is at <F-DPCH> chips
    And the CELL_FACH uplink is at <uplink> chips

    Examples:
      | case | slot | Soffset | timing | F-DPCH | uplink |
      | 0 0  | 0    | 0       | 0      | 10240  | 11264  |
      | 0 9  | 0    | 9       | 1      | 12544  | 13568  |
      | 5 5  | 5    | 5       | 0      | 37120  | 38144  |
      | 5 6  | 5    | 6       | 1      | 37376  | 38400  |
      | 5 9  | 5    | 9       | 0      | 38144  | 39168  |
      | 6 0  | 6    | 0       | 1      | 2560   | 41984  |
      | 12 9 | 12   | 9       | 0      | 35584  | 75008  |
      | 13 1 | 13   | 1       | 0      | 256    | 78080  |
      | 14 9 | 14   | 9       | 1      | 7424   | 85248  |

    @smoke
    Examples: In the smoke test
      | case | slot | Soffset | timing | F-DPCH | uplink |
      | 13 0 | 13   | 0       | 1      | 0      | 77824  |
