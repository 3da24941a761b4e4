# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: wood_panels_as_timber
title: The approval's embedment strength of timber also holds in panels of solid wood or veneers
topic: Lateral capacity
adopts:
  solid_panel_as_timber: {}
rules:
  embedment:
    f_h_panel:
      replaces: solid_panel_as_timber
      cases:
        - when: family == 'plywood'
          least:
            eurocode: {title: By Eurocode 5, value: replaced}
            timber: {title: As timber, value: f_h_timber}
          reading:
            kind: conservative
            printed: The capacities hold for all listed materials, while lateral load follows Eurocode 5
            encoded: Plywood takes the lower of the embedment strengths of Eurocode 5 and of timber
            why: It gives the lower capacity. Boards of chips or fibres have no grain, and keep Eurocode 5's rule
        - {value: replaced}
