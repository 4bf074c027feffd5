# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7036 character display controller

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A write-only controller on SPI or I2C, for up to three rows. The built-in init
  sequence has Electronic Assembly's values for the DOGM panel with that many
  rows. They are those for 3.3 V, with the voltage booster on, unless vdd-supply
  gives more than 3.5 V.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: sitronix,st7036

  reg:
    description: The chip select, or the I2C address, 0x3c to 0x3f.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3125000

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3

  rs-gpios:
    description: Register select. SPI needs it, and I2C has none.
    maxItems: 1

  reset-gpios:
    description: The reset pin, which is active low.
    maxItems: 1

  textlcd,contrast:
    description: The starting value of the controller's contrast register.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  textlcd,follower-ratio:
    description:
      The gain of the voltage follower, which scales the whole contrast range.
      The default is what the init sequence sets.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

required:
  - compatible
  - reg

dependencies:
  spi-max-frequency: [rs-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            vdd-supply = <&vdd_5v0>;
        };
    };
