# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The width that the screws need in a panel or a steel plate
topic: Spacing and distances
rules:
  spacing:
    # A panel or a steel plate need not state its layout. What it does state must fit.
    sheet_width_needed:
      title: Width that the stated layout needs in a panel or a steel plate
      symbol: b_req
      unit: mm
      source: {clause: 8.3.1.2}
      greatest:
        screws: {title: The rows alone, value: rows_span + screw.d}
        one_edge:
          title: The rows and one edge distance
          when: known(edge_distance) and edge_distance != none
          value: rows_span + edge_distance + screw.d / 2
        both_edges:
          title: The rows and both edge distances
          when: known(edge_distance) and a4_t != none and a4_c != none
          value: rows_span + a4_t + a4_c
    sheet_width_fits:
      title: The rows and the edge distances fit into the width
      when: (is_panel or is_steel) and known(width) and known(rows_span)
      source: {clause: 8.3.1.2}
      provided: width
      at_least: sheet_width_needed

  stated_layout:
    narrow_side:
      title: The shorter side of the pattern of screws
      symbol: b_pattern
      unit: mm
      when: is_timber
      source: {clause: 8.3.1.2}
      cases:
        - {when: several_in_row and n > per_row, value: "min(row_length, rows_span)"}
        - {value: 0}
    timber_pattern_width:
      title: Width that the timber's pattern of screws needs, whichever way it is turned
      symbol: b_req
      unit: mm
      when: is_panel or is_steel
      source: {clause: 8.3.1.2}
      greatest:
        screw: {title: One screw, value: screw.d}
        head_side: {title: Head side, when: head_side.is_timber, value: head_side.narrow_side + screw.d}
        middle: {title: Middle member, when: middle.is_timber, value: middle.narrow_side + screw.d}
        point_side: {title: Point side, when: point_side.is_timber, value: point_side.narrow_side + screw.d}
    sheet_holds_pattern:
      title: The timber's pattern of screws fits into the width (if it is staggered, give per_row and a2 here too)
      when: (is_panel or is_steel) and known(width) and not known(rows_span)
      source: {clause: 8.3.1.2}
      provided: width
      at_least: timber_pattern_width
    sheet_width_unknown:
      when: not known(width) and known(timber_pattern_width) and timber_pattern_width > screw.d
      note: No width is given. Without edge distances, the screws need at least
      shows: [timber_pattern_width]
