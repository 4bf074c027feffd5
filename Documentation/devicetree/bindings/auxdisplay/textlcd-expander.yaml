# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-expander.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of a textlcd display behind an expander

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  A parallel panel on a 4-bit bus, whose pins an I2C or SPI chip drives.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  textlcd,controller:
    description: The panel's controller. Winstar's character OLEDs have a WS0010.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010]
    default: hd44780

additionalProperties: true
