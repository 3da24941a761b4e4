# yaml-language-server: $schema=../../schemas/rules.schema.json
title: End and edge distances in panels and steel, where the design gives them
topic: Spacing and distances
rules:
  spacing:
    plywood_loaded_min:
      title: Least distance to a loaded end or edge of plywood
      symbol: a_t_min
      unit: mm
      source: {clause: 8.3.1.3}
      cases:
        - {when: axial_only, value: 3 * screw.d}
        - value: 7 * screw.d
          reading:
            kind: conservative
            printed: A loaded end or edge of plywood needs (3 + 4 sin α) d
            encoded: A loaded end or edge of plywood needs 7 d, whatever the angle
            why: Sources differ on how the angle is measured, and 7 d is the greatest value
    plywood_a3_t:
      title: Distance to the loaded end of the plywood
      when: family == 'plywood' and not in_edge and known(a3_t)
      source: {clause: 8.3.1.3}
      provided: a3_t
      at_least: plywood_loaded_min
    plywood_a4_t:
      title: Distance to the loaded edge of the plywood
      when: family == 'plywood' and not in_edge and known(a4_t)
      source: {clause: 8.3.1.3}
      provided: a4_t
      at_least: plywood_loaded_min
    plywood_a3_c:
      title: Distance to the unloaded end of the plywood
      when: family == 'plywood' and not in_edge and known(a3_c)
      source: {clause: 8.3.1.3}
      provided: a3_c
      at_least: 3 * screw.d
    plywood_a4_c:
      title: Distance to the unloaded edge of the plywood
      when: family == 'plywood' and not in_edge and known(a4_c)
      source: {clause: 8.3.1.3}
      provided: a4_c
      at_least: 3 * screw.d

    sheet_margin:
      title: Least distance to an unloaded end or edge of a panel or of steel
      symbol: a_c_min
      unit: mm
      source: {clause: 8.3.1.3}
      cases:
        - when: is_steel
          value: 1.2 * (screw.d + 2 mm)
          source: {document: EN 1993-1-8, clause: "3.5", table: "3.3"}
          reading:
            kind: conservative
            printed: Steel needs 1.2 times the diameter of the hole to its ends and edges
            encoded: For the distances in steel, a hole is 2 mm wider than the screw
            why: The design does not give the hole, and holes for screws are seldom wider
        - {when: family == 'plywood', value: 3 * screw.d}
        - value: 3 * screw.d
          reading:
            kind: conservative
            printed: Of all panels, only plywood has end and edge distances
            encoded: Every panel keeps the 3 d of plywood. In a lap joint, its loaded ends and edges keep plywood's 7 d too
            why: A screw needs some material around it, and plywood is the nearest rule

  stated_layout:
    sheet_distance:
      title: Least end or edge distance that the design states
      symbol: a_min
      unit: mm
      allow_none: true
      source: {clause: 8.3.1.3}
      least:
        a3_t: {title: Loaded end, when: known(a3_t), value: a3_t}
        a3_c: {title: Unloaded end, when: known(a3_c), value: a3_c}
        a4_t: {title: Loaded edge, when: known(a4_t), value: a4_t}
        a4_c: {title: Unloaded edge, when: known(a4_c), value: a4_c}
    sheet_distances:
      title: The stated end and edge distances in the panel or the steel
      when: (is_steel or (is_panel and family != 'plywood' and not in_edge)) and known(sheet_distance)
      source: {clause: 8.3.1.3}
      source_of: sheet_margin
      provided: sheet_distance
      at_least: sheet_margin
