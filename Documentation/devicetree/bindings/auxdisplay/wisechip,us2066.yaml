# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 and Solomon SSD1311 character OLED controllers

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A controller on I2C or SPI, with three character sets and a contrast of 0 to
  255. The built-in init sequence switches its internal regulator on only if
  vdd-supply gives more than 3.5 V.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: wisechip,us2066

  reg:
    description: The chip select, or the I2C address, 0x3c or 0x3d.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 50000
    maximum: 1000000

  reset-gpios:
    description: The reset pin, which is active low.
    maxItems: 1

  textlcd,segment-layout:
    description:
      How the glass is wired to the segment pins, as bits 5 and 4 of the value
      of command DA. The default is what the init sequence sets, which is 1 in
      the built-in one. Newhaven's NHD-0216AW and NHD-0216MW need 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            textlcd,rom = "us2066-b";
            textlcd,segment-layout = <0>;
        };
    };
