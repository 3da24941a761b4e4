# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A row along one member lies across a member that crosses it
topic: Spacing and distances
rules:
  stated_layout:
    row_length:
      title: Distance between the first and the last screw of a row
      symbol: l_row
      unit: mm
      when: is_timber and several_in_row
      source: {clause: 8.3.1.2}
      value: (per_row - 1) * a1
    # Two grains cross at the difference or at the sum of their load angles. The difference gives the shorter span.
    span_crossing:
      title: Distance across the grain that a row of a crossing member covers
      symbol: b_row
      unit: mm
      when: shows_grain
      source: {clause: 8.3.1.2}
      greatest:
        head_side:
          title: Head side
          when: crosses_head_side and known(head_side.row_length)
          value: head_side.row_length * sin(abs(head_side.load_angle - load_angle))
        middle:
          title: Middle member
          when: crosses_middle and known(middle.row_length)
          value: middle.row_length * sin(abs(middle.load_angle - load_angle))
        point_side:
          title: Point side
          when: crosses_point_side and known(point_side.row_length)
          value: point_side.row_length * sin(abs(point_side.load_angle - load_angle))
        # At equal load angles, grains can cross only at the sum.
        head_side_at_sum:
          title: Head side, at the same load angle
          when: crosses_head_side and known(head_side.row_length) and head_side.load_angle == load_angle
          value: head_side.row_length * sin(2 * load_angle)
        middle_at_sum:
          title: Middle member, at the same load angle
          when: crosses_middle and known(middle.row_length) and middle.load_angle == load_angle
          value: middle.row_length * sin(2 * load_angle)
        point_side_at_sum:
          title: Point side, at the same load angle
          when: crosses_point_side and known(point_side.row_length) and point_side.load_angle == load_angle
          value: point_side.row_length * sin(2 * load_angle)
    # Two percent allow for rounded inputs.
    crossing_rows_differ:
      when: known(span_crossing) and known(rows_span) and span_crossing > 1.02 * rows_span
      warning: >-
        The spacings of the crossing members describe different screws. The other member's row does not fit between this
        member's outer rows. Where grains cross at 90 degrees, a1 of one member is a2 of the other
      shows: [span_crossing, rows_span]
    # In a grid, each row of a crossing member holds one screw of each row here. Other layouts need much more room.
    grid_row:
      title: Screws in each row, if the screws form a grid
      symbol: n_0_grid
      type: integer
      when: shows_grain and crossing_rows > 1
      source: {clause: 8.3.1.2}
      value: ceil(n / crossing_rows)
    # Across the grain a longer row carries as much for each screw, but a row of one screw has no spacing to check.
    crossing_rows_are_no_grid:
      when: >-
        known(grid_row) and per_row < grid_row and (load_angle < 90 or per_row == 1)
        and not (known(width) and known(width_needed) and width < width_needed)
      warning: >-
        The rows of the crossing members form no grid. In a grid this member has longer rows than its per_row, and
        they may carry less or be too close
      shows: [grid_row]
    width_needed:
      replaces: EN 1995-1-1
      when: is_timber
      source: {clause: 8.3.1.2}
      greatest:
        own: {title: The layout that this member states, value: replaced}
        # The stated edge distances then belong to other rows, so only the least ones are certain.
        crossing:
          title: The row of a crossing member and the least distance to each edge
          when: known(span_crossing) and span_crossing > rows_span
          value: span_crossing + 2 * a4_c_min
