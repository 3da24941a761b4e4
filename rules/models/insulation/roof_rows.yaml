# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof
title: One row of screws along each batten and rafter
topic: Geometry
rules:
  roof:
    screws_centred: {note: "The screws stand on the centre line of batten and rafter, unless the design gives an edge distance"}
  roof_member:
    end_denied:
      when: is_timber and known(far_end) and far_end == none
      warning: Battens and rafters have ends, but the design calls one none; give the distance from the last screw
  batten:
    long_overhang:
      when: is_timber and known(far_end) and far_end != none and far_end > screw_spacing / 2
      warning: The batten continues for more than half a spacing beyond its last screw, so that screw carries more than is checked
  pulled_row:
    far_end: {title: Distance from the last screw to the end, symbol: a_3_max, unit: mm, allow_none: true, value: a1_CG}
    a2: {value: none}
    k_lean_1: {replaces: EN 1995-1-1, value: sin(lean_angle)}
    a2_CG: {default_from: (width - rows_span) / 2}
    on_the_member:
      title: The distance to the nearer edge cannot exceed half the width
      when: is_timber
      possible: a2_CG <= (width - rows_span) / 2
      blame: a2_CG
    inside_the_end:
      title: The last screw lies wholly inside the member's end
      when: is_timber and run / 2 > a3_c_min
      topic: Spacing and distances
      provided: a1_CG
      at_least: run / 2
  sheared_row:
    n: {title: "Screws that stand for the row, which is long", type: integer, value: 2}
    per_row: {value: n}
    far_end:
      title: Greater of the two end distances
      symbol: a_3_max
      unit: mm
      allow_none: true
      value: max(a3_t, a3_c)
    a1: {value: screw_spacing}
    a2: {value: none}
    a4_t: {value: none}
    a4_c: {default_from: width / 2}
    load_angle: {value: 0}
    axial_only: {value: false}
    k_sheet: {value: 1}
    on_the_member:
      title: The distance to the nearer edge cannot exceed half the width
      when: is_timber
      possible: a4_c <= width / 2
      blame: a4_c
