# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/bitwizard,lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: BitWizard SPI_LCD and I2C_LCD boards

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A microcontroller that drives an HD44780 panel, its contrast and its
  backlight, and keeps their settings in EEPROM.

allOf:
  - $ref: textlcd-common.yaml#
  - if:
      properties:
        compatible:
          const: bitwizard,i2c-lcd
    then:
      properties:
        bitwizard,address: false
        spi-max-frequency: false

properties:
  compatible:
    enum:
      - bitwizard,i2c-lcd
      - bitwizard,spi-lcd

  reg:
    description: The chip select, or the 7-bit I2C address (0x41 when new).
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32

  bitwizard,address:
    description:
      The 8-bit write address of each board on this chip select; 0x82 if left
      out. Each makes a display, and label may hold a string for each, although
      the core schema allows only one.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      minimum: 0x02
      maximum: 0xfe
      multipleOf: 2

  textlcd,contrast:
    description:
      Written to the EEPROM only if a read shows that the board differs.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 254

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
            compatible = "bitwizard,spi-lcd";
            reg = <0>;
            spi-max-frequency = <100000>;
            bitwizard,address = <0x82 0x84>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@41 {
            compatible = "bitwizard,i2c-lcd";
            reg = <0x41>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
