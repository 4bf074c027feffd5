# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd,pcf8574-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display behind a PCF8574 backpack

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  The expander and the panel as one device, so that a run of text can go in one
  transfer. The driver paces itself by the clock-frequency of the I2C bus, and
  assumes 400 kHz where that is not stated.

allOf:
  - $ref: textlcd-expander.yaml#

properties:
  compatible:
    const: textlcd,pcf8574-backpack

  reg:
    description: Normally 0x27 on a PCF8574, and 0x3f on a PCF8574A.
    maxItems: 1

  textlcd,pin-map:
    description:
      The expander's pins for RS, R/W, E, the backlight, D4, D5, D6 and D7, each
      used once. The default is 0 to 7 in order.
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
            compatible = "textlcd,pcf8574-backpack";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            textlcd,pin-map = <6 5 4 7 0 1 2 3>;
            textlcd,backlight-active-low;
        };
    };
