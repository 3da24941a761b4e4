# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The thread in the support of a frame, or in the base of a glue line
topic: Geometry
rules:
  holding_timber:
    penetration: {source: {clause: 3.7.4.1}, value: "min(l_beyond, thickness)"}
    l_ef: {source: {clause: 3.7.4.1}, value: "max(0, min(penetration, screw.thread_length - (l_beyond - penetration)))"}
    is_reached: {title: The screw must reach the point-side member, possible: l_beyond > 0, blame: screw.length}
    position:
      title: The point side is timber
      source: {clause: "2"}
      covers: is_timber
      withholds: [F_w_Rk]
    clt_edge_width:
      title: CLT screwed in its edge is thick enough (its width, seen along the screw)
      when: family == 'clt' and in_edge
      source: {clause: 3.7.11.2}
      provided: width
      at_least: 10 * screw.d
    clt_edge_depth:
      title: The screw reaches deep enough into the edge of CLT
      when: family == 'clt' and in_edge
      source: {clause: 3.7.11.2}
      provided: penetration
      at_least: 10 * screw.d
    rows_fit:
      title: The rows, and the distance to the nearer edge on both sides, must fit into the width
      when: known(width) and known(a2_CG) and a2_CG != none
      possible: 2 * a2_CG <= width and (not known(a2) or a2 == none or 2 * a2_CG + a2 <= width)
      blame: a2_CG
    l_edge:
      title: Room beside the outer row
      symbol: b_c
      unit: mm
      source: {clause: 3.7.11}
      cases:
        - {when: a2_CG == none, value: a4_c_min}
        - {value: a2_CG}
    width_needed:
      title: Width that the layout needs at least
      symbol: b_req
      unit: mm
      when: is_timber
      show: true
      source: {clause: 3.7.11}
      cases:
        - {when: several_rows, value: 2 * l_edge + a2}
        - {value: 2 * l_edge}
    width_fits:
      title: A member has two edges, even where a2_CG is none (its width)
      when: is_timber and known(width) and a2_CG == none
      source: {clause: 3.7.11}
      provided: width
      at_least: width_needed
    edge_denied:
      when: family in ['softwood', 'hardwood', 'glulam'] and not known(width) and known(a2_CG) and a2_CG == none
      warning: A beam has edges, but the design calls a2_CG none. Give that distance, or the member's width
    no_pairs:
      title: The screws are perpendicular to the surface, so they cannot cross
      possible: a_cross == none
      blame: a_cross
    taken_as_upright:
      when: is_timber and not (family == 'clt' and in_edge) and axis_angle < 90
      warning: >-
        The screws are taken as perpendicular to the part under their heads, and axis_angle as a slope of the grain.
        Screws that lean are not covered
    clt_end_grain:
      when: family == 'clt' and in_edge and axis_angle > 0
      source: {clause: 3.7.4.2}
      warning: In the edge of CLT every second layer shows end grain. This axis_angle holds only if no screw lies in such a layer
