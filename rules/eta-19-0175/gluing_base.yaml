# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The layout of gluing screws in the rib or beam
topic: Screw gluing
rules:
  glued_base:
    l_beyond: {source: {clause: Annex B5}, value: screw.reach + recess - head_side.thickness}
    single_row: {title: There is one row of screws, type: boolean, source: {clause: Annex B5.1}, value: a2 == none}
    b_pressed:
      title: Width that one screw presses
      symbol: a_2
      unit: mm
      source: {clause: Annex B5.3, equation: "72"}
      cases:
        - {when: single_row, value: width}
        - {value: a2}
    row_count:
      title: Rows that the width needs
      show: true
      source: {clause: Annex B5.1}
      cases:
        - {when: single_row, value: 1}
        # As many as leave the farther edge no closer than the nearer one. Half a millimetre allows for rounded inputs.
        - {value: 1 + floor((width - 2 * a2_CG + 0.5) / a2)}
    far_edge:
      title: Distance from the outer row to the farther edge
      symbol: a_4_c
      unit: mm
      source: {clause: Annex B5.1}
      cases:
        - {when: single_row, value: width - a2_CG}
        - {value: "max(a2_CG, width - a2_CG - (row_count - 1) * a2)"}
    a1_max:
      title: Greatest spacing along the grain
      symbol: a_1_max
      unit: mm
      source: {clause: Annex B5.2}
      cases:
        - {when: head_side.grain == 'along', value: head_side.a_0_max}
        - {value: head_side.a_90_max}
    a2_max:
      title: Greatest spacing across the grain
      symbol: a_2_max
      unit: mm
      source: {clause: Annex B5.2}
      cases:
        - {when: head_side.grain == 'along', value: head_side.a_90_max}
        - {value: head_side.a_0_max}
    is_a_row:
      title: A glue line needs a row of screws, an end and an edge; a1, a1_CG and a2_CG cannot be none
      possible: a1 != none and a1_CG != none and a2_CG != none
      blame: a1
    upright_in_face:
      title: Gluing screws are perpendicular to the glue line, and so to the grain in the face of CLT or LVL
      when: is_timber and is_layered and not in_edge
      source: {clause: Annex B5}
      covers: axis_angle == 90
      withholds: [F_w_Rk]
    heads_clear:
      title: The heads or washers must not overlap (the lesser spacing)
      source: {clause: Annex B5.1}
      provided: min(a1, a2)
      at_least: screw.d_bearing
    a1_greatest: {title: Greatest spacing along the grain, source: {clause: Annex B5.2}, provided: a1, at_most: a1_max}
    a2_greatest: {title: Greatest width for one row of screws, source: {clause: Annex B5.2}, provided: b_pressed, at_most: a2_max}
    end_greatest: {title: Greatest distance to the end, source: {clause: Annex B5.1}, provided: a1_CG, at_most: 10 * screw.d}
    edge_greatest: {title: Greatest distance to the edge, source: {clause: Annex B5.1}, provided: far_edge, at_most: 5 * screw.d}
    rib_width:
      title: Greatest width of a rib with one row
      when: single_row
      source: {clause: Annex B5.1}
      provided: width
      at_most: screw.d_h + 2 * head_side.thickness
    thread_depth:
      title: Threaded length in the base
      source: {clause: Annex B5.2, table: B5.2}
      provided: l_ef
      at_least: head_side.k_thread * screw.d
    whole_width:
      when: not single_row
      source: {clause: Annex B5.1}
      note: The rows must continue at the spacing a2 across the whole width
      shows: [row_count]
