# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Members with parallel grain have the same rows and spacings
topic: Spacing and distances
rules:
  stated_layout:
    grain_direction:
      title: Direction of the grain in the joint plane, where the angles show it
      type: text
      source: {clause: 8.3.1.2}
      cases:
        - {when: shows_grain and load_angle == 0, value: "'along the force'"}
        - {when: shows_grain and load_angle == 90, value: "'across the force'"}
        # At 45 degrees, end grain has the same axis angle. Only the load angle tells the two apart.
        - when: >-
            is_timber and inclination < 90 and axis_angle == inclination
            and (inclination != 45 or (known(load_angle) and load_angle == 0 and not in_edge))
          value: "'along the lean'"
        - {value: "'unknown'"}
    parallel_to_head_side:
      title: The grain is parallel to that of the head side
      type: boolean
      source: {clause: 8.3.1.2}
      value: grain_direction != 'unknown' and grain_direction == head_side.grain_direction
    parallel_to_middle:
      title: The grain is parallel to that of the middle member
      type: boolean
      source: {clause: 8.3.1.2}
      value: grain_direction != 'unknown' and grain_direction == middle.grain_direction
    parallel_to_point_side:
      title: The grain is parallel to that of the point side
      type: boolean
      source: {clause: 8.3.1.2}
      value: grain_direction != 'unknown' and grain_direction == point_side.grain_direction

    a1_parallel:
      title: Least spacing along the grain that a parallel member states
      symbol: a_1_par
      unit: mm
      source: {clause: 8.3.1.2}
      least:
        head_side: {title: Head side, when: parallel_to_head_side and head_side.several_in_row, value: head_side.a1}
        middle: {title: Middle member, when: parallel_to_middle and middle.several_in_row, value: middle.a1}
        point_side: {title: Point side, when: parallel_to_point_side and point_side.several_in_row, value: point_side.a1}
    a2_parallel:
      title: Least spacing across the grain that a parallel member states
      symbol: a_2_par
      unit: mm
      source: {clause: 8.3.1.2}
      least:
        head_side: {title: Head side, when: parallel_to_head_side and head_side.several_rows, value: head_side.a2}
        middle: {title: Middle member, when: parallel_to_middle and middle.several_rows, value: middle.a2}
        point_side: {title: Point side, when: parallel_to_point_side and point_side.several_rows, value: point_side.a2}
    span_parallel:
      title: Greatest distance between the outer rows that a parallel member states
      symbol: b_rows_par
      unit: mm
      source: {clause: 8.3.1.2}
      greatest:
        head_side: {title: Head side, when: parallel_to_head_side, value: head_side.rows_span}
        middle: {title: Middle member, when: parallel_to_middle, value: middle.rows_span}
        point_side: {title: Point side, when: parallel_to_point_side, value: point_side.rows_span}

    # Nothing tells which member is right, so these warn. A smaller figure may also be meant as a safe one.
    parallel_rows_differ:
      when: >-
        n > 1 and ((parallel_to_head_side and head_side.per_row > per_row)
        or (parallel_to_middle and middle.per_row > per_row) or (parallel_to_point_side and point_side.per_row > per_row))
      warning: Members with parallel grain have the same rows, but their per_row differs
    parallel_a1_too_small:
      when: known(a1_parallel) and a1_parallel < a1_min and several_in_row and a1 >= a1_min
      warning: Members with parallel grain have the same a1, but the design gives two. The smaller one is not enough here
      shows: [a1_parallel, a1_min]
    parallel_a2_too_small:
      when: known(a2_parallel) and a2_parallel < a2_min and several_rows and a2 >= a2_min
      warning: Members with parallel grain have the same a2, but the design gives two. The smaller one is not enough here
      shows: [a2_parallel, a2_min]
    parallel_rows_too_wide:
      when: >-
        known(span_parallel) and known(width) and width >= width_needed
        and width < span_parallel + a4_c_needed + a4_t_needed
      warning: Members with parallel grain have the same rows, but the design gives two layouts. The wider one does not fit here
      shows: [span_parallel, rows_span]
