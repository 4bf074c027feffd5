# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/piface,control-and-display.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: PiFace Control and Display

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  An MCP23S17 at hardware address 0, with a panel, a rocker and five buttons.

allOf:
  - $ref: textlcd-expander.yaml#

properties:
  compatible:
    const: piface,control-and-display

  reg:
    description: The chip select, which is 1 on a Raspberry Pi.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10000000

  linux,keycodes:
    description:
      The codes for the rocker's left, right and push, and then for buttons 0
      to 4. The default is BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT, and BTN_0
      to BTN_4.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 0x2ff

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@1 {
            compatible = "piface,control-and-display";
            reg = <1>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            spi-max-frequency = <4000000>;
        };
    };
