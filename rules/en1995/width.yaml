# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The width that a layout of screws needs
topic: Spacing and distances
rules:
  layout:
    counts_pairs: {source: {clause: 8.7.2}, value: false}
    rows_span:
      title: Distance across the grain between the outer screws
      symbol: b_rows
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: not several_rows and a_cross == none, value: 0}
        - {when: not several_rows, value: a_cross}
        - {when: a_cross == none, value: (row_count - 1) * a2}
        - {when: counts_pairs, value: (row_count - 1) * a2 + row_count * a_cross}
        # Each screw of a pair stands in a row of its own, so the gaps are a_cross and a2 in turn.
        - {when: row_count == 2, value: a_cross}
        - {value: floor(row_count / 2) * a_cross + floor((row_count - 1) / 2) * a2}

  spacing:
    row_count: {source: {clause: 8.3.1.2}, value: ceil(n / per_row)}
    edge_is_loaded:
      title: The lateral force points at an edge
      type: boolean
      source: {clause: 8.3.1.2}
      value: not axial_only and edge_angle > 0
    # A member has two edges. One that the design calls none needs its least distance all the same.
    a4_c_needed:
      title: Room on the side of the unloaded edge
      symbol: b_c
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: a4_c != none, value: a4_c}
        - {value: a4_c_min}
    a4_t_needed:
      title: Room on the other side
      symbol: b_t
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: a4_t != none, value: a4_t}
        - {when: edge_is_loaded, value: a4_t_min}
        # Both edges are unloaded, and a4_c is the distance to the nearer one.
        - {value: a4_c_needed}
    run_across: {title: Distance that a leaning screw travels across the grain, symbol: b_run, unit: mm, source: {clause: 8.3.1.2}, value: 0}
    width_needed:
      title: Width that the layout needs
      symbol: b_req
      unit: mm
      when: is_timber
      show: true
      source: {clause: 8.3.1.2}
      greatest:
        distances: {title: The rows and both edge distances, value: rows_span + a4_c_needed + a4_t_needed}
        lean: {title: Leaning screws stay inside the member, when: run_across > 0, value: rows_span + run_across + screw.d}
    nearest_edge:
      title: Distance to the nearest edge, the width considered
      symbol: a_4
      unit: mm
      allow_none: true
      source: {clause: 8.3.1.2}
      cases:
        - {when: known(width) and edge_distance != none, value: "min(edge_distance, width - rows_span - edge_distance)"}
        - {value: edge_distance}

    edges_fit:
      title: The distance to the nearer edge cannot exceed half the width
      when: is_timber and known(width) and known(edge_distance)
      possible: edge_distance <= width / 2
      blame: width
    width_fits:
      title: The rows and both edge distances fit into the width
      when: is_timber and known(width)
      source: {clause: 8.3.1.2}
      provided: width
      at_least: width_needed
    width_unknown:
      when: is_timber and not known(width) and known(width_needed)
      note: No width is given. The layout needs at least
      shows: [width_needed]
    width_not_checked:
      when: is_timber and not known(width) and not known(rows_span)
      outside: That the rows fit into the member (give per_row, a2 and width)
    edge_denied:
      when: >-
        (family in ['softwood', 'hardwood', 'glulam'] or (is_timber and in_edge)) and not known(width)
        and (a4_c == none or (a4_t == none and edge_is_loaded))
      warning: A beam has two edges, but the design calls one of them none. Give its distance, or the member's width

  joined_member:
    run_across: {replaces: EN 1995-1-1, source: {clause: 8.3.1.2}, value: penetration * lean_across}
    inside_edges:
      title: Leaning screws stay inside the member's edges (from the centre of the screw in the member)
      when: is_timber and inclination < 90 and run_across > 0
      source: {clause: 8.3.1.2}
      provided: nearest_edge
      at_least: run_across / 2
    run_along:
      title: Distance that a leaning screw travels along the grain
      symbol: l_run
      unit: mm
      source: {clause: 8.3.1.2}
      value: penetration * cos(axis_angle)
    has_own_end_check:
      title: The application keeps leaning screws inside the member's ends by a check of its own
      type: boolean
      source: {clause: 8.3.1.2}
      value: false
    lean_is_known:
      title: The application knows which way the screws lean in end grain
      type: boolean
      source: {clause: 8.3.1.2}
      value: false
    inside_ends:
      title: Leaning screws stay inside the member's ends (from the centre of the screw in the member)
      when: is_timber and inclination < 90 and axis_angle < 90 and not through_end_grain and not has_own_end_check
      source: {clause: 8.3.1.2}
      provided: end_distance
      at_least: run_along / 2
    run_in_plane:
      title: Distance that a leaning screw travels parallel to the joint plane
      symbol: l_side
      unit: mm
      source: {clause: 8.3.1.2}
      value: penetration * cos(inclination)
    lean_in_end_grain:
      when: is_timber and inclination < 90 and through_end_grain and not lean_is_known
      outside: That leaning screws in end grain stay inside the member's sides
      shows: [run_in_plane]
