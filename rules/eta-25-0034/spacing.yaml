# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Spacings, distances and thickness
topic: Spacing and distances
adopts:
  panel_thickness: {source: {clause: "3.6"}}
  timber_thickness: {source: {clause: "3.6"}}
  undrilled_thickness: {source: {clause: "3.6"}}
  nail_spacing: {source: {clause: "3.6"}}
  douglas_fir_spacing: {source: {clause: "3.6"}}
  reduced_edge_distance: {source: {clause: "3.6"}}
  clt_spacing: {source: {clause: "3.6"}}
  axial_spacing_8_6: {source: {clause: Annex B}}
  crossed_screws: {source: {clause: "3.6"}}
rules:
  joined_member:
    t_timber_min: &undrilled
      replaces: timber_thickness
      source: {clause: "3.6"}
      cases:
        - {when: predrilled or (known(far_apart) and far_apart), value: replaced}
        - {value: "max(replaced, t_undrilled_min)"}
    # The screws lean along the grain of the joist, and across that of the header.
    joins_joist_to_header:
      title: The joint has two timber members, and the screws lean along the grain of only one
      type: boolean
      source: {clause: "3.6"}
      value: >-
        head_side.is_timber and point_side.is_timber and not double_shear
        and max(head_side.axis_angle, point_side.axis_angle) > 45
    at_joist_end:
      title: WBS VG of 6 or 8 mm at 45 degrees through the end of a joist at least 18 d deep
      type: boolean
      source: {clause: "3.6"}
      value: >-
        known(joist_depth) and joist_depth >= 18 * screw.d
        and screw.product == 'WBS VG' and screw.d <= 8 and axis_angle == 45 and inclination == 45
        and joins_joist_to_header
    # CLT keeps its own distances under axial load too (Table B1).
    axial_rule_applies:
      replaces: axial_spacing_8_6
      source: {clause: Annex B}
      value: family != 'clt' and (at_joist_end or replaced)
    a1_CG_axial:
      replaces: axial_spacing_8_6
      source: {clause: Annex B}
      cases:
        - {when: at_joist_end, value: 8 * screw.d, source: {clause: "3.6"}}
        - {value: replaced}
    a2_CG_axial:
      replaces: axial_spacing_8_6
      source: {clause: Annex B}
      cases:
        - {when: at_joist_end, value: 3 * screw.d, source: {clause: "3.6"}}
        - {value: replaced}
  reinforced_member:
    t_timber_min: *undrilled
    axial_rule_applies: &not_in_clt
      replaces: axial_spacing_8_6
      source: {clause: Annex B}
      value: family != 'clt' and replaced
  rafter:
    t_timber_min: *undrilled
    axial_rule_applies: *not_in_clt
  layout:
    annex_b_binds:
      title: The distances for lateral load are no less than those of Annex B
      type: boolean
      source: {clause: Annex B}
      cases:
        - when: axial_only and predrilled and family != 'clt'
          value: true
          reading:
            kind: conservative
            printed: Clause 3.6 gives Table 8.2 for all screws, and Annex B gives distances for screws under axial load
            encoded: >-
              Under axial load alone, Table 8.2 serves with at least the distances of Annex B; screws 25 d apart may
              stand 3 d from an edge
            why: >-
              Only pre-drilled holes have less in Table 8.2. Annex B points to clause 3.6 for thickness and distances too,
              so Table 8.2 also serves in timber thinner than 12 d
        - {value: false}
    a1_general:
      replaces: EN 1995-1-1
      source: {clause: Annex B}
      cases:
        - {when: annex_b_binds, value: "max(replaced, k_grain * a1_axial / k_lean_1)"}
        - {value: replaced}
    a2_general:
      replaces: EN 1995-1-1
      source: {clause: Annex B}
      cases:
        - {when: annex_b_binds, value: "max(replaced, a2_axial / k_lean_2)"}
        - {value: replaced}
    a3_c_general:
      replaces: EN 1995-1-1
      source: {clause: Annex B}
      cases:
        - {when: annex_b_binds, value: "max(replaced, k_grain * a1_CG_axial)"}
        - {value: replaced}
    a4_c_general:
      replaces: reduced_edge_distance
      source: {clause: Annex B}
      cases:
        - {when: annex_b_binds and not (known(far_apart) and far_apart), value: "max(replaced, a2_CG_axial)"}
        - {value: replaced}
