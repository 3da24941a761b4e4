# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The same screws form the rows of every member
topic: Spacing and distances
rules:
  joined_member:
    shows_grain:
      title: The load angle tells how the member's rows lie in the joint plane
      type: boolean
      source: {clause: 8.3.1.2}
      value: >-
        is_timber and not axial_only and known(axis_angle) and axis_angle == 90 and known(load_angle) and known(per_row)
    # Equal oblique load angles fit parallel and crossing grains alike. Rows that differ rule out the first.
    crosses_head_side:
      title: The grain crosses that of the head side
      type: boolean
      source: {clause: 8.3.1.2}
      value: >-
        shows_grain and head_side.shows_grain
        and (head_side.load_angle != load_angle or (0 < load_angle < 90 and head_side.per_row != per_row))
    crosses_middle:
      title: The grain crosses that of the middle member
      type: boolean
      source: {clause: 8.3.1.2}
      value: >-
        shows_grain and middle.shows_grain
        and (middle.load_angle != load_angle or (0 < load_angle < 90 and middle.per_row != per_row))
    crosses_point_side:
      title: The grain crosses that of the point side
      type: boolean
      source: {clause: 8.3.1.2}
      value: >-
        shows_grain and point_side.shows_grain
        and (point_side.load_angle != load_angle or (0 < load_angle < 90 and point_side.per_row != per_row))
    # Where two grains cross, each screw of a row in one member stands in a row of its own in the other.
    crossing_rows:
      title: Rows that the other members' rows need in this one
      symbol: n_90_min
      type: integer
      source: {clause: 8.3.1.2}
      cases:
        - {when: n == 1 or not shows_grain, value: 1}
        - greatest:
            one: {title: One row, value: 1}
            head_side: {title: Head side, when: crosses_head_side, value: head_side.per_row}
            middle: {title: Middle member, when: crosses_middle, value: middle.per_row}
            point_side: {title: Point side, when: crosses_point_side, value: point_side.per_row}
    row_count: {replaces: EN 1995-1-1, source: {clause: 8.3.1.2}, value: "max(replaced, crossing_rows)"}
    several_rows: {replaces: EN 1995-1-1, source: {clause: 8.3.1.2}, value: replaced or crossing_rows > 1}
