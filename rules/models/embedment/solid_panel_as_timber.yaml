# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: solid_panel_as_timber
title: The approval's embedment strength of timber also holds in the face of a solid wood panel
topic: Lateral capacity
adopts:
  eurocode_panel_embedment: {}
rules:
  embedment:
    f_h_panel:
      replaces: eurocode_panel_embedment
      cases:
        - when: family == 'solid_wood_panel' and not in_edge
          value: f_h_timber
          reading:
            kind: restored
            printed: The capacities hold for all listed materials, although the text says timber
            encoded: A solid wood panel has the embedment strength of timber of its density
            why: It is listed, it is made of timber, and Eurocode 5 has no other rule for it
        - {value: replaced}
