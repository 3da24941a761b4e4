# yaml-language-server: $schema=../../../schemas/rules.schema.json
title: The grid of screws in a lap joint
topic: Geometry
rules:
  screw_grid:
    step_x:
      title: Step from screw to screw in a row
      symbol: a_1
      unit: mm
      source: {clause: 8.1.2}
      cases:
        - {when: per_row > 1, value: a1}
        - {value: 0}
    step_z:
      title: Step from row to row
      symbol: a_2
      unit: mm
      source: {clause: 8.1.2}
      cases:
        - {when: rows > 1, value: a2}
        - {value: 0}
    closest_step:
      title: Distance between the closest two screws
      symbol: a
      unit: mm
      source: {clause: 8.1.2}
      least:
        in_row: {title: In a row, when: per_row > 1, value: a1}
        between_rows: {title: From row to row, when: rows > 1, value: a2}
    x_max: {title: Half the length of the pattern, unit: mm, source: {clause: 8.1.2}, value: (per_row - 1) * step_x / 2}
    z_max: {title: Half the width of the pattern, unit: mm, source: {clause: 8.1.2}, value: (rows - 1) * step_z / 2}
    I_p:
      title: Sum of the screws' squared distances from the centre
      unit: mm^2
      source: {clause: 8.1.2}
      value: n * ((per_row**2 - 1) * step_x**2 + (rows**2 - 1) * step_z**2) / 12
    S_x:
      title: Sum of x over the screws on one side of the centre
      unit: mm
      source: {clause: 8.1.2}
      value: rows * floor(per_row**2 / 4) * step_x / 2
    S_z:
      title: Sum of z over the screws on one side of the centre
      unit: mm
      source: {clause: 8.1.2}
      value: per_row * floor(rows**2 / 4) * step_z / 2

  lap_joint:
    n: {source: {clause: 8.1.2}, value: pattern.rows * pattern.per_row}
    n_screws:
      title: Screws in the whole joint
      type: integer
      show: true
      source: {clause: 8.1.2}
      cases:
        - {when: both_sides, value: 2 * n}
        - {value: n}
    planes:
      title: Shear planes of each screw
      symbol: m
      type: integer
      source: {clause: 8.1.3}
      cases:
        - {when: double_shear, value: 2}
        - {value: 1}
    inclination: {source: {clause: 8.2.2}, value: 90}
    one_arrangement:
      title: Screws from both sides end in the member between them, so there is no middle member
      when: both_sides
      possible: not double_shear
      blame: both_sides
    heads_clear:
      title: The heads or their washers must not overlap
      when: n > 1 and known(screw.d_bearing)
      topic: Spacing and distances
      source: {clause: 8.7.2}
      provided: pattern.closest_step
      at_least: screw.d_bearing
    has_timber:
      title: One of the members is timber, since only timber has rules for spacings
      source: {clause: 8.3.1.2}
      covers: head_side.is_timber or middle.is_timber or point_side.is_timber

  lapped_member:
    axis_angle: {source: {clause: 8.2.2}, value: 90}
    a_cross: {source: {clause: 8.2.2}, value: none}
    joist_depth: {source: {clause: 8.7.2}, not_covered: The screws enter no member through its end}
    grain_in_plane:
      title: The screws enter the face of CLT or of a panel
      when: family == 'clt' or is_panel
      source: {clause: 8.2.2}
      covers: not in_edge
    holds_both_sides:
      title: Screws enter the member from both faces
      type: boolean
      source: {clause: 8.3.1.1}
      value: both_sides and crosses and form != 'absent'
    points_overlap:
      title: Screws from both sides that overlap must end 4 d before the far face
      when: holds_both_sides
      topic: Spacing and distances
      source: {clause: 8.3.1.1}
      provided: thickness
      at_least: screw.reach - l_front + min(screw.reach - l_front, 4 * screw.d)
    points_pass:
      when: holds_both_sides and 2 * penetration > thickness
      note: The points overlap, so the screws of the two sides must be set off from each other just enough to pass
