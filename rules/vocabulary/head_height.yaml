# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The height of a screw's head, where an approval needs it and prints none
topic: Screw
rules:
  screw:
    head_height: {title: Height of the head, symbol: h_h, unit: mm, min: 1, max: 30, settable: true}
