# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd,74hc595-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character display behind a 74HC595 backpack

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  The shift register and the panel as one device, as on Adafruit's I2C/SPI
  backpack in its SPI mode. Pin 0 is the output QA.

allOf:
  - $ref: textlcd-expander.yaml#

properties:
  compatible:
    const: textlcd,74hc595-backpack

  reg:
    description: The chip select, which is wired to the latch.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10000000

  textlcd,pin-map:
    description:
      The expander's pins for RS, R/W, E, the backlight, D4, D5, D6 and D7, each
      used once. Where R/W is grounded, give it the spare pin. The default is
      Adafruit's board, 1 0 2 7 6 5 4 3.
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
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "textlcd,74hc595-backpack";
            reg = <0>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            spi-max-frequency = <500000>;
        };
    };
