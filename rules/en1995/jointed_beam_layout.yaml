# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where the screws of a jointed beam stand
topic: Screws in the beam
rules:
  jointed_beam:
    spacing_fits:
      title: The spacing of the screws must be less than the span
      possible: spacing < span
      blame: span
    pairs_lean:
      title: Crossed screws must be inclined
      possible: is_inclined or not is_crossed
      blame: a_cross
    screws_overlap:
      title: Screws from both sides that overlap must end more than 4 d from the far joint
      when: three_parts
      source: {clause: 8.3.1.1}
      requires: >-
        2 * point_side.penetration * sin(inclination) <= point_side.thickness
        or point_side.thickness - point_side.penetration * sin(inclination) > 4 * screw.d
    screws_staggered:
      when: three_parts and 2 * point_side.penetration * sin(inclination) > point_side.thickness
      note: The screws from both sides overlap in the web; offset them by half the spacing, so that they do not meet
    screws_spread:
      title: Each row has a screw between zero and greatest moment
      source: {clause: B.1}
      provided: spacing
      at_most: l_beam / 2
    has_ends:
      title: A single span or a cantilever has an end, so a3_t is a distance of less than half the span, not none
      when: support != 'continuous'
      possible: a3_t < span / 2
      blame: a3_t
    screws_reach_ends:
      title: Screws stand over at least half the length from zero to greatest moment (see a3_t)
      when: support != 'continuous'
      source: {clause: B.1}
      reading:
        kind: conservative
        printed: Annex B presumes screws over the whole length, and gives no greatest end distance
        encoded: The screws may stop at most a quarter of the length, and one spacing, before an end
        why: Beyond that the slip factors are far too high. This limit and that of the warning are the project's own
      covers: a3_t <= spacing + l_beam / 4
    bare_ends:
      when: a3_t != none and a3_t > spacing + 0.05 * l_beam
      warning: The screws stop far from the ends (a3_t), but the method assumes screws over the whole span
    run_screw:
      title: Length of a part that one screw takes up
      symbol: l_run
      unit: mm
      source: {clause: 8.7.2}
      value: max(head_side.penetration, point_side.l_ef) * cos(inclination)
    inside_the_end:
      title: The last screw lies wholly inside the ends of the parts
      when: is_inclined
      source: {clause: 8.7.2}
      provided: a3_t
      at_least: run_screw / 2

    outer_width:
      title: Width of the narrower outer part
      symbol: b_min
      unit: mm
      source: {clause: B.1}
      value: min(head_side.width, third.width)
    rows_width:
      title: Width that the rows take up
      symbol: b_rows
      unit: mm
      source: {clause: 8.3.1.2}
      value: point_side.rows_span
    rows_fit:
      title: The rows must fit into the width of each part
      possible: rows_width < min(outer_width, point_side.width)
      blame: rows
    beam_heads_clear:
      title: The heads or washers must not overlap
      when: known(screw.d_bearing)
      source: {clause: 8.7.2}
      requires: spacing >= screw.d_bearing and (rows == 1 or is_crossed or a2 >= screw.d_bearing)
    rows_centred: {note: The rows are centred on the width of each part}

    # The least distances are found for part 1, and an approval may ask for greater ones in a narrower member.
    part_is_spaced:
      title: The layout meets the least distances of part 1
      type: boolean
      source: {clause: 8.3.1.2}
      value: >-
        spacing >= head_side.a1_min and (rows == 1 or a2 >= head_side.a2_min)
        and a3_t >= head_side.a3_t_min and head_side.a4_c >= head_side.a4_c_min
    narrow_part_is_spaced:
      title: The layout meets them in a part as narrow as part 3
      type: boolean
      source: {clause: 8.3.1.2}
      value: part_is_spaced
      assuming: {head_side.width: third.width}
    third_part_spaced:
      title: Part 3 has the greater spacings and distances that its smaller width needs
      when: third.width < head_side.width and head_side.is_timber and part_is_spaced
      source: {clause: 8.3.1.2}
      requires: narrow_part_is_spaced

  # The layout of a connection, from that of the beam. The rows are centred on the width.
  beam_layout:
    counts_pairs: {replaces: EN 1995-1-1, source: {clause: B.1}, value: true}
    axis_angle: {source: {clause: B.1}, value: inclination}
    load_angle: {source: {clause: B.1}, value: 0}
    per_row: {source: {clause: 8.1.2}, value: n_along}
    a1: {source: {clause: 8.7.2}, value: spacing}
    a3_c: {source: {clause: 8.3.1.2}, value: none}
    a4_t: {source: {clause: 8.3.1.2}, value: none}
    a4_c: {source: {clause: 8.3.1.2}, value: (least_width - rows_width) / 2}
  beam_head_layout:
    thread_hold_implied: {replaces: EN 1995-1-1, source: {clause: B.5}, value: true}
  no_middle_member:
    thickness: {source: {clause: B.1}, not_covered: Each screw of a jointed beam joins two parts}
