# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every textlcd character display

maintainers:
  - The textlcd developers <textlcd@example.org>

description:
  The size, memory map, character set and start-up of a character display whose
  controller follows the HD44780 instruction set, on any bus. An alias textlcdN
  fixes the display's number.

properties:
  display-width-chars:
    description: Columns. A display has at most 160 cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  label:
    description: A stable name for the display.

  vdd-supply:
    description: The supply of the controller.

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

  backlight:
    description: A backlight that has a node of its own.
    $ref: /schemas/types.yaml#/definitions/phandle

  textlcd,backlight-timeout-ms:
    description:
      The backlight goes off this long after the last write or key press, and
      the next one lights it again. 0 is never.
    default: 0
    maximum: 86400000

  textlcd,backlight-wake:
    description:
      Which writes restart the backlight's timeout. These are all of them, those
      that change the picture, or none, so that only a key does.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [write, change, key]
    default: write

  pwms:
    description:
      A filtered PWM on the contrast pin. Its duty cycle is the contrast divided
      by 255, so a panel that darkens as the voltage falls needs it inverted.
    maxItems: 1

  pwm-names:
    const: contrast

  textlcd,contrast:
    description:
      The starting contrast. With a PWM the default is 128; otherwise it is what
      the init sequence sets or the board holds.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  textlcd,init-sequence:
    description:
      What to send after power and reset, in place of the datasheet's sequence.
      Each cell is a step, made with a macro from
      dt-bindings/auxdisplay/textlcd.h. The delays add up to at most 5 s.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 1024
    items:
      anyOf:
        - description: TEXTLCD_CMD
          minimum: 0x01000000
          maximum: 0x010000ff
        - description: TEXTLCD_DATA
          minimum: 0x02000000
          maximum: 0x020000ff
        - description: TEXTLCD_NIBBLE
          minimum: 0x03000000
          maximum: 0x0300000f
        - description: TEXTLCD_DELAY_US
          minimum: 0x04000000
          maximum: 0x044c4b40

  textlcd,row-offsets:
    description:
      The memory address of each row. With a multiple of the number of rows,
      each row is cut into that many equal parts. The default is 0x00, 0x40, and
      those two plus the width. With more than two rows, they are 0x10 apart on
      an ST7036 and 0x20 apart on a US2066.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      maximum: 127

  textlcd,rom:
    description:
      The controller's character set. The default is st7032 on an ST7032, st7036
      on an ST7036, us2066-a on a US2066, ascii on the Brother, and otherwise
      a00. On a WS0010 or a US2066, one of its own names also selects that table.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, st7032, st7036, us2066-a, us2066-b, us2066-c,
           ws0010-japanese, ws0010-russian, ws0010-western1, ws0010-western2,
           ascii]

  textlcd,encoding:
    description:
      What the bytes that programs write are taken to be, until sysfs says
      otherwise. With raw, each is a ROM code. The greeting is always UTF-8.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, cp1251, cp1252, koi8-r, raw]
    default: utf-8

  textlcd,mode:
    description:
      With page, a long row is cut and the last row leads to the first. With
      scroll, a long row wraps and the screen scrolls up.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [page, scroll]
    default: page

  textlcd,glyph-slots:
    description:
      How many characters are programmable. The default is 8, or 4 on the
      Brother.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  textlcd,glyphs:
    description:
      The starting shapes of user glyphs 0, 1 and so on. Each is eight rows from
      the top, with the leftmost dot in bit 4.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 8
    maxItems: 64
    items:
      maximum: 0x1f

  textlcd,exec-time-us:
    description:
      The time that the controller needs to carry out one byte. The default is
      the longest that its datasheet allows.
    minimum: 1
    maximum: 10000

  textlcd,clear-time-us:
    description:
      The same, after a clear or home instruction. The default is half as much
      again as the datasheet's time and at least 4100, and it rises in proportion
      when textlcd,exec-time-us is raised.
    minimum: 1
    maximum: 100000

  textlcd,nibble-gap-us:
    description: The least time between the two halves of a byte on a 4-bit bus.
    default: 0
    maximum: 10000

  textlcd,greeting:
    description:
      Text to show until the first write, of at most 512 bytes. The default is
      the init sequence's text, or else the kernel's release.
    $ref: /schemas/types.yaml#/definitions/string

  textlcd,farewell:
    description:
      Text, with escapes, to write at halt, power-off and reboot, of at most 512
      bytes. The default clears the screen and switches the backlight off.
    $ref: /schemas/types.yaml#/definitions/string

  textlcd,full-repair:
    description:
      Periodic repairs also send what the controller takes only with its display
      off, and switch it off for that moment. That is a WS0010's function set and
      a US2066's ROM selection. Other controllers have nothing of the kind.
    type: boolean

  textlcd,repair-interval-ms:
    description:
      The period of the rewrite that puts a disturbed panel right. 0 is never.
    default: 10000
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

required:
  - display-width-chars
  - display-height-chars

dependencies:
  pwms: [pwm-names]

additionalProperties: true
