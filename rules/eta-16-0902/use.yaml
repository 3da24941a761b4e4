# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where and how the screws may be used
topic: Materials
grants:
  connection: {source: {clause: A.1.2}}
adopts:
  two_screws: {source: {clause: A.1.4}}
  undrilled_species: {source: {clause: A.1.4}}
  head_seat: {source: {clause: A.1.4}}
  clt_gaps: {source: {clause: A.2.1}}
  corrosion_by_zinc: {source: {clause: A.2.6, table: A.2.3}, with: {zinc_microns: 8}}
declines:
  density_limit:
    source: {clause: A.1.2}
    why: It covers softwood only and names no greatest density; LVL counts with at most 500 kg/m³
  predrill_dense_timber:
    source: {clause: A.1.4}
    why: The screws are never pre-drilled, so the rule dense_timber of this pack excludes such timber
  head_wider_than_shank:
    source: {clause: A.2.3.2}
    why: A head of exactly 1.8 times the shank bears too; the rule head_bears of this pack says so
rules:
  screwed_member:
    without_predrilling:
      title: The screws must be driven without pre-drilling
      when: predrilled and is_wood
      source: {clause: A.1.4}
      covers: false
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
      reading:
        kind: conservative
        printed: The screws must be driven without pre-drilling, yet the rule on species speaks as if there were a choice
        encoded: Pre-drilled holes are not covered
        why: No hole diameter and no spacings are given for them
    material_covered:
      source: {clause: A.1.2}
      value: >-
        family in ['softwood', 'glulam', 'clt', 'lvl', 'plywood', 'osb', 'particleboard', 'hardboard',
        'medium_board', 'cement_board', 'solid_wood_panel']
    dense_timber:
      title: Timber other than LVL must be no denser than 500 kg/m³
      when: is_timber and family != 'lvl'
      source: {clause: A.1.4}
      covers: rho_k <= 500
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
  axis:
    axis_angle_min:
      source: {clause: A.2.3.2}
      cases:
        - {when: not known(grain_angle) or grain_angle >= 30, value: 30}
        - value: 30
          reading:
            kind: conservative
            printed: Every axial formula holds from 30 degrees, as in Eurocode 5; lateral load has no range of its own
            encoded: Below 30 degrees to the grain neither axial nor lateral load is covered
            why: No embedment strength is given for a screw near the direction of the grain
    square_to_veneers:
      title: In LVL the screw is perpendicular to the plane of the veneers
      when: family == 'lvl'
      source: {clause: A.1.2}
      covers: not in_edge and axis_angle == 90
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
    l_ef_min:
      source: {clause: A.2.1, equation: "2.1"}
      cases:
        - {when: is_timber and grain_angle > 0, value: 4 * screw.d / sin(grain_angle)}
        - {not_covered: The thread must lie in timber and at an angle to its grain}
  joined_member:
    square_to_the_joint:
      title: In LVL the screw is not inclined to the joint plane
      when: family == 'lvl' and axis_angle == 90
      source: {clause: A.1.2}
      covers: inclination == 90
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
  middle_member:
    position:
      replaces: EN 1995-1-1
      title: Panels lie on the head side only
      when: double_shear
      source: {clause: A.1.2}
      covers: not is_panel
  point_member:
    position:
      replaces: EN 1995-1-1
      title: The point side is timber, or the far one of two steel plates
      source: {clause: A.1.2}
      covers: is_timber or (is_steel and head_side.is_steel and middle.is_timber)
      withholds: [f_h_k, F_w_Rk, K_ax_ser]
