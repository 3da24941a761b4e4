# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Limits on a member that a screw enters
topic: Materials
rules:
  member:
    in_edge:
      title: The screw enters the edge of a layered product
      type: boolean
      source: {clause: 8.7.2}
      value: (is_panel or family in ['clt', 'lvl', 'beech_lvl']) and surface == 'edge'
  screwed_member:
    material_in_scope:
      title: The approval covers the material
      when: is_wood
      source: {clause: "3"}
      covers: material_covered
      withholds: [f_h_k, f_ax_k, F_w_Rk, F_ki_Rk, K_ax_ser, f_head_k, F_head_Rk]
    t_min:
      title: Least thickness
      unit: mm
      topic: Spacing and distances
      source: {clause: 8.3.1.2}
      cases:
        - {when: is_panel, value: t_panel_min}
        - {value: t_timber_min}
    least_thickness:
      title: The member is thick enough
      when: is_wood
      topic: Spacing and distances
      source: {clause: 8.3.1.2}
      provided: thickness
      at_least: t_min
    plywood_type:
      when: family == 'plywood' and service_class > 1
      note: Plywood must be of EN 636 type 2 or 3 in service class 2, and of type 3 in service class 3
    clt_edge_angle:
      when: family == 'clt' and in_edge
      note: In the edge of CLT, axis_angle is the least angle to the grain of any layer the screw may lie in
