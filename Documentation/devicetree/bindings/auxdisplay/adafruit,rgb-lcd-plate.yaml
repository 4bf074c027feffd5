# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit RGB LCD plate

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  An MCP23017 with a panel, five keys, and a backlight whose red, green and blue
  are each on or off.

allOf:
  - $ref: textlcd-expander.yaml#

properties:
  compatible:
    const: adafruit,rgb-lcd-plate

  reg:
    description: Normally 0x20.
    maxItems: 1

  linux,keycodes:
    description:
      The codes for up, down, left, right and select. The default is
      BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT and BTN_SELECT.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 5
    maxItems: 5
    items:
      maximum: 0x2ff

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            linux,keycodes = <KEY_F13 KEY_F14 KEY_F15 KEY_F16 KEY_F17>;
        };
    };
