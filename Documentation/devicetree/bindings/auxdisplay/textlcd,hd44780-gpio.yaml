# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd,hd44780-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 and WS0010 character displays on GPIOs

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A superset of the kernel's hit,hd44780 binding, which gains a second enable
  line and the common textlcd properties. Prefer textlcd,hd44780-gpio, since the
  kernel's own hd44780 driver also claims a hit,hd44780 node.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    enum:
      - hit,hd44780
      - textlcd,hd44780-gpio
      - winstar,ws0010

  data-gpios:
    description: D4 to D7, or D0 to D7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of the second controller, for the lower half of a 40x4

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W, which is held low. Leave it out if the pin is grounded.
    maxItems: 1

  internal-buffer-width:
    description:
      The distance in memory from row 0 to row 2. The default is the width, or
      40 with fewer than three rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/pwm/pwm.h>

    display {
        compatible = "textlcd,hd44780-gpio";
        label = "front";
        display-width-chars = <40>;
        display-height-chars = <4>;
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 50000 PWM_POLARITY_INVERTED>;
        pwm-names = "contrast";
        textlcd,contrast = <200>;
    };

  - |
    #include <dt-bindings/auxdisplay/textlcd.h>
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "hit,hd44780";
        display-width-chars = <16>;
        display-height-chars = <1>;
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        textlcd,row-offsets = <0x00 0x40>;
        textlcd,glyphs = [00 0a 1f 1f 0e 04 00 00];
        textlcd,init-sequence = <TEXTLCD_NIBBLE(0x3) TEXTLCD_DELAY_MS(5)
                                 TEXTLCD_NIBBLE(0x3) TEXTLCD_DELAY_US(100)
                                 TEXTLCD_NIBBLE(0x3) TEXTLCD_NIBBLE(0x2)
                                 TEXTLCD_CMD(0x28) TEXTLCD_CMD(0x01)
                                 TEXTLCD_CMD(0x06) TEXTLCD_CMD(0x0c)>;
    };
