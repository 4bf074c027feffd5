# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 character display controller

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A write-only controller on SPI or I2C, with its own contrast control and 80
  icon segments. The built-in init sequence switches the voltage booster on,
  unless vdd-supply gives more than 3.5 V.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: sitronix,st7032

  reg:
    description: The chip select, or the I2C address, which is normally 0x3e.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3125000

  # Leave these out. The driver uses mode 0 regardless, and an SPI controller
  # that lacks the mode refuses the node.
  spi-cpha:
    type: boolean
  spi-cpol:
    type: boolean

  rs-gpios:
    description: Register select. SPI needs it, and I2C has none.
    maxItems: 1

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  textlcd,contrast:
    description: The starting value of the controller's contrast register.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  textlcd,follower-ratio:
    description:
      The gain of the voltage follower, which scales the whole contrast range.
      0 to 7 stand for 1.0, 1.25, 1.5, 1.8, 2.0, 2.5, 3.0 and 3.75. The default
      is what the init sequence sets, which is 2 in the built-in one.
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
            compatible = "sitronix,st7032";
            reg = <0>;
            spi-max-frequency = <250000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
            vdd-supply = <&vdd_3v3>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            textlcd,contrast = <35>;
            textlcd,glyph-slots = <6>;
        };
    };
