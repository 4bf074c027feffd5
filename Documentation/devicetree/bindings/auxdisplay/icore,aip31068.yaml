# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character display controller, and boards that have one

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A write-only controller on I2C. A board's compatible implies its backlight
  chip and that chip's address, which must have no node of its own.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    enum:
      - dfrobot,lcd-rgb-v1.0    # PCA9633 at 0x60
      - dfrobot,lcd-rgb-v1.1    # dfrobot,lcd-v1.1, with the files of a colour LED
      - dfrobot,lcd-rgb-v2.0    # an unnamed chip at 0x2d
      - dfrobot,lcd-v1.0        # PCA9633 at 0x60, with one colour
      - dfrobot,lcd-v1.1        # SN3193 at 0x6b, with one colour
      - icore,aip31068          # the controller alone
      - seeed,grove-lcd-rgb-v4  # PCA9633 at 0x62
      - seeed,grove-lcd-rgb-v5  # SGM31323 at 0x30
      - waveshare,lcd1602-i2c   # SN3193 at 0x6b, with one colour
      - waveshare,lcd1602-rgb   # PCA9633 at 0x60

  reg:
    description: The controller's address, which is normally 0x3e.
    maxItems: 1

  reset-gpios:
    description: The reset pin, which is active low.
    maxItems: 1

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "seeed,grove-lcd-rgb-v5";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            textlcd,backlight-timeout-ms = <30000>;
        };
    };
