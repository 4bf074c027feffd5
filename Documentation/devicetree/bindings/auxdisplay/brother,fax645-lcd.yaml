# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/brother,fax645-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display of the Brother FAX-645

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A 5 V panel on three wires. Bytes go least significant bit first, in transfers
  that the strobe marks. The first byte of each is an instruction, and the
  rest are data.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: brother,fax645-lcd

  data-gpios:
    maxItems: 1

  clock-gpios:
    description: CLK. The panel reads a bit on its rising edge.
    maxItems: 1

  strobe-gpios:
    description: STB, which is active low.
    maxItems: 1

  clock-frequency:
    minimum: 1000
    maximum: 1000000
    default: 35714

required:
  - compatible
  - data-gpios
  - clock-gpios
  - strobe-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "brother,fax645-lcd";
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        strobe-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        display-width-chars = <16>;
        display-height-chars = <1>;
    };
