# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The layout of screws that may carry lateral load
topic: Spacing and distances
rules:
  spacing:
    several_in_row: {source: {clause: 8.3.1.2}, value: n > 1 and per_row > 1}
    several_rows: {source: {clause: 8.3.1.2}, value: n > 1 and n > per_row}
    end_distance: {source: {clause: 8.3.1.2}, value: "min(a3_t, a3_c)"}
    edge_distance: {source: {clause: 8.3.1.2}, value: "min(a4_t, a4_c)"}
    carries_no_load: {title: The screws carry no load at all, type: boolean, source: {clause: 8.3.1.2}, value: false}
    # A joint without any load, as in a row of an export, keeps the direction that its design gives.
    any_angle: {source: {clause: 8.3.1.2}, value: axial_only and not (carries_no_load and known(load_angle))}
    spacing_angle:
      source: {clause: 8.3.1.2, table: "8.2"}
      cases:
        - {when: any_angle, value: 0}
        - {value: load_angle}

    # Without lateral load no end or edge is a loaded one.
    a3_t_min:
      title: Least distance to a loaded end
      symbol: a_3_t_min
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: axial_only, value: a3_c_min}
        - {value: a3_t_general}
    a4_t_min:
      title: Least distance to a loaded edge
      symbol: a_4_t_min
      unit: mm
      source: {clause: 8.3.1.2}
      cases:
        - {when: axial_only, value: a4_c_min}
        - {value: a4_t_table}

    a3_t_distance:
      title: Distance to the loaded end
      when: is_timber
      source: {clause: 8.3.1.2}
      source_of: spacing_rule
      provided: a3_t
      at_least: a3_t_min
    a3_c_distance:
      title: Distance to the unloaded end
      when: is_timber
      source: {clause: 8.3.1.2}
      source_of: spacing_rule
      provided: a3_c
      at_least: a3_c_min
    a4_t_distance:
      title: Distance to the loaded edge
      when: is_timber
      source: {clause: 8.3.1.2}
      source_of: spacing_rule
      provided: a4_t
      at_least: a4_t_min
    a4_c_distance:
      title: Distance to the unloaded edge
      when: is_timber
      source: {clause: 8.3.1.2}
      source_of: spacing_rule
      provided: a4_c
      at_least: a4_c_min
    panel_distances:
      when: is_panel and family != 'plywood'
      outside: End and edge distances that the panel's own approval asks for
    plywood_distances:
      when: family == 'plywood' and not (known(end_distance) and known(edge_distance))
      outside: Distances in the plywood (give a3_t, a3_c, a4_t and a4_c to have them checked)

    row_fits:
      title: A row cannot have more screws than the joint
      when: known(per_row) and known(n) and n > 1
      possible: per_row <= n
      blame: per_row
    row_has_spacing:
      title: Several screws in a row need a spacing a1, not none
      when: is_timber and known(a1) and known(several_in_row)
      possible: a1 != none or not several_in_row
      blame: a1
    rows_have_spacing:
      title: Several rows need a spacing a2, not none
      when: is_timber and known(a2) and known(several_rows)
      possible: a2 != none or not several_rows
      blame: a2

  head_member:
    k_sheet: {source: {clause: 8.3.1.2}, value: 1}
  middle_member:
    k_sheet: {source: {clause: 8.3.1.2}, value: 1}
  joined_member:
    carries_no_load: {replaces: EN 1995-1-1, source: {clause: 8.3.1.2}, value: replaced or (no_lateral_load and no_axial_load)}
    pairs_lean:
      title: Screws with a spacing a_cross must lean, or they cannot cross (give their inclination)
      when: is_timber and a_cross != none
      source: {clause: 8.7.2}
      requires: inclination < 90
    # In end grain a lateral force acts across the grain, whatever load_angle says. In the edge of CLT, load_angle is
    # measured from the panel's plane, so it does tell whether the force points at a face.
    edge_angle:
      replaces: EN 1995-1-1
      source: {clause: 8.3.1.2, table: "8.2"}
      cases:
        - when: not axial_only and axis_angle < inclination and family != 'clt'
          value: max(replaced, inclination - axis_angle)
        - {value: replaced}
  point_member:
    k_sheet:
      source: {clause: 8.3.1.2}
      cases:
        - {when: axial_only or double_shear or head_side.is_timber or not by_table_8_2, value: 1}
        - when: screw.d > 6
          value: 1
          reading:
            kind: conservative
            printed: The approvals cite Table 8.2 alone; the factors 0.7 and 0.85 are nail rules, which 8.7.1 grants up to 6 mm
            encoded: Above 6 mm, spacings are not reduced under a steel plate or a panel
            why: It asks for the wider spacing
        - {when: head_side.is_steel, value: 0.7, source: {clause: 8.3.1.4}}
        - {value: 0.85, source: {clause: 8.3.1.3}}
