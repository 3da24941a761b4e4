# yaml-language-server: $schema=../../../schemas/rules.schema.json
title: The loaded ends and edges of a lap joint, and the sizes that its members need
topic: Spacing and distances
rules:
  lapped_member:
    # Under a moment the screws press every way: the end and both edges are loaded, each at its worst angle.
    any_angle: {replaces: EN 1995-1-1, source: {clause: 8.3.1.2}, value: replaced or under_moment}
    end_is_loaded:
      title: The screws press towards the end, or straight across the grain
      type: boolean
      source: {clause: 8.3.1.2, table: "8.2"}
      value: not axial_only and (under_moment or F_0_Ed >= 0)
    left_is_loaded:
      title: The screws press towards the left edge
      type: boolean
      source: {clause: 8.3.1.2, table: "8.2"}
      value: under_moment or F_90_Ed > 0
    right_is_loaded:
      title: The screws press towards the right edge
      type: boolean
      source: {clause: 8.3.1.2, table: "8.2"}
      value: under_moment or F_90_Ed < 0

    # A loaded end or edge keeps the distance of an unloaded one too, which some tables make the greater.
    a3_c: {source: {clause: 8.3.1.2}, value: a3}
    a3_t:
      source: {clause: 8.3.1.2}
      cases:
        - {when: end_is_loaded, value: a3}
        - {value: none}
    a4_c: {source: {clause: 8.3.1.2}, value: "min(a4_left, a4_right)"}
    a4_t:
      source: {clause: 8.3.1.2}
      cases:
        - {when: under_moment, value: a4_c}
        - {when: left_is_loaded, value: a4_left}
        - {when: right_is_loaded, value: a4_right}
        - {value: none}

    loaded_sheet_margin:
      title: Least distance to a loaded end or edge of a panel or of steel
      symbol: a_t_min
      unit: mm
      source: {clause: 8.3.1.3}
      cases:
        - {when: is_steel, value: sheet_margin}
        - {value: "max(sheet_margin, plywood_loaded_min)"}
    free_edge_min:
      title: Room needed at an unloaded edge
      symbol: a_4_c_min
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: is_timber, value: a4_c_min}
        - {value: sheet_margin}
    loaded_edge_min:
      title: Room needed at a loaded edge
      symbol: a_4_t_req
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: is_timber, value: "max(a4_t_min, a4_c_min)"}
        - {value: loaded_sheet_margin}
    end_min:
      title: Room needed at the end
      symbol: a_3_req
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: is_timber and end_is_loaded, value: "max(a3_t_min, a3_c_min)"}
        - {when: is_timber, value: a3_c_min}
        - {when: end_is_loaded, value: loaded_sheet_margin}
        - {value: sheet_margin}
    left_min:
      title: Room needed at the left edge
      symbol: a_4_l_req
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: left_is_loaded, value: loaded_edge_min}
        - {value: free_edge_min}
    right_min:
      title: Room needed at the right edge
      symbol: a_4_r_req
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: right_is_loaded, value: loaded_edge_min}
        - {value: free_edge_min}

    width_needed:
      replaces: EN 1995-1-1
      when: form != 'absent'
      source: {clause: 8.3.1.2}
      value: 2 * (half_across + max(left_min + shift_to_left, right_min - shift_to_left))
    end_needed:
      title: Distance to the end that the pattern needs
      symbol: l_end_req
      unit: mm
      when: form != 'absent' and end != none
      show: true
      source: {clause: 8.3.1.2}
      value: shift_to_end + half_along + end_min
    width_fits:
      replaces: EN 1995-1-1
      title: The width holds the pattern and both edge distances
      when: form != 'absent'
      source: {clause: 8.3.1.2}
      provided: width
      at_least: width_needed
    end_fits:
      title: The end lies far enough beyond the pattern
      when: form != 'absent'
      source: {clause: 8.3.1.2}
      provided: end
      at_least: end_needed

    end_taken_as_unloaded:
      when: crosses and angle != 0 and is_timber and not axial_only and not end_is_loaded and a3 < a3_t_min
      warning: >-
        The end is far enough only because the force points away from it. Check on the sketch that it lies on the right
        side; if it lies on the other, change the angle by 180 degrees
