# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Screws through the end of a joist
topic: Spacing and distances
rules:
  joined_member:
    joist_depth:
      input: true
      title: Depth of the member, if it is a joist screwed through its end to a header
      symbol: h_joist
      unit: mm
