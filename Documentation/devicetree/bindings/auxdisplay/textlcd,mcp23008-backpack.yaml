# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd,mcp23008-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display behind an MCP23008 backpack

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  The expander and the panel as one device, as on Adafruit's I2C/SPI backpack in
  its I2C mode.

allOf:
  - $ref: textlcd-expander.yaml#

properties:
  compatible:
    const: textlcd,mcp23008-backpack

  reg:
    description: 0x20 to 0x27.
    maxItems: 1

  textlcd,pin-map:
    description:
      The expander's pins for RS, R/W, E, the backlight, D4, D5, D6 and D7, each
      used once. Where R/W is grounded, give it the spare pin. The default is
      Adafruit's board, 1 0 2 7 3 4 5 6.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  textlcd,backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "textlcd,mcp23008-backpack";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            textlcd,controller = "ws0010";
        };
    };
