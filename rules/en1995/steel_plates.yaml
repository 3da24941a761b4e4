# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lateral capacity with steel plates
topic: Lateral capacity
rules:
  joint:
    f_h_w_k:
      title: Embedment strength of the timber beside the steel
      symbol: f_h_k
      unit: N/mm^2
      source: {clause: 8.2.3}
      cases:
        - {when: joint_type == 'middle_plate', value: f_h_1_k}
        - {value: f_h_2_k}
    t_w:
      title: Bearing length in the timber beside the steel
      unit: mm
      source: {clause: 8.2.3}
      cases:
        - {when: joint_type == 'middle_plate', value: t_1}
        - {value: t_2}
    t_s:
      title: Thickness of the outer steel plate
      unit: mm
      source: {clause: 8.2.3}
      cases:
        - {when: joint_type == 'outer_plates', value: "min(head_side.thickness, point_side.thickness)"}
        - {value: head_side.thickness}
    J_thin:
      title: Johansen part with a hinge in the timber
      unit: N
      source: {clause: 8.2.3, equation: 8.9 (b)}
      value: 1.15 * sqrt(2 * screw.M_y_Rk * f_h_w_k * screw.d_ef)
    J_one_hinge:
      title: Johansen part with a hinge at the plate
      symbol: J_1
      unit: N
      source: {clause: 8.2.3, equation: 8.10 (d)}
      value: f_h_w_k * t_w * screw.d_ef * (sqrt(2 + 4 * screw.M_y_Rk / (f_h_w_k * screw.d_ef * t_w**2)) - 1)
    J_two_hinges:
      title: Johansen part with hinges at the plate and in the timber
      symbol: J_2
      unit: N
      source: {clause: 8.2.3, equation: 8.10 (e)}
      value: 2.3 * sqrt(screw.M_y_Rk * f_h_w_k * screw.d_ef)
    F_v_thin_Rk:
      title: Lateral capacity with a thin plate
      unit: N
      source: {clause: 8.2.3}
      cases:
        - when: joint_type == 'plate'
          source: {clause: 8.2.3, equation: "8.9"}
          least:
            a: {title: Embedment in the timber, value: 0.4 * f_h_w_k * t_w * screw.d_ef}
            b: {title: One hinge, value: "J_thin + min(F_rope, J_thin)"}
        - source: {clause: 8.2.3, equation: "8.12"}
          least:
            j: {title: Embedment in the timber, value: 0.5 * f_h_w_k * t_w * screw.d_ef}
            k: {title: One hinge per shear plane, value: "J_thin + min(F_rope, J_thin)"}
    F_v_thick_Rk:
      title: Lateral capacity with a thick plate
      unit: N
      source: {clause: 8.2.3}
      cases:
        - when: joint_type == 'plate'
          source: {clause: 8.2.3, equation: "8.10"}
          least:
            c: {title: Embedment in the timber, value: f_h_w_k * t_w * screw.d_ef}
            d: {title: One hinge, value: "J_one_hinge + min(F_rope, J_one_hinge)"}
            e: {title: Two hinges, value: "J_two_hinges + min(F_rope, J_two_hinges)"}
        - source: {clause: 8.2.3, equation: "8.13"}
          least:
            l: {title: Embedment in the timber, value: 0.5 * f_h_w_k * t_w * screw.d_ef}
            m: {title: Two hinges per shear plane, value: "J_two_hinges + min(F_rope, J_two_hinges)"}
    F_v_steel_Rk:
      title: Lateral capacity with steel plates
      unit: N
      source: {clause: 8.2.3}
      cases:
        - when: joint_type == 'middle_plate'
          source: {clause: 8.2.3, equation: "8.11"}
          least:
            f: {title: Embedment in the timber, value: f_h_w_k * t_w * screw.d_ef}
            g: {title: One hinge per shear plane, value: "J_one_hinge + min(F_rope, J_one_hinge)"}
            h: {title: Two hinges per shear plane, value: "J_two_hinges + min(F_rope, J_two_hinges)"}
        - {when: t_s <= 0.5 * screw.d or not tight_holes, value: F_v_thin_Rk}
        - {when: t_s >= screw.d, value: F_v_thick_Rk}
        - mode: interpolated
          value: F_v_thin_Rk + (F_v_thick_Rk - F_v_thin_Rk) * (t_s - 0.5 * screw.d) / (0.5 * screw.d)
    clamped_in_plate:
      when: head_side.is_steel and not no_lateral_load and t_s > 0.5 * screw.d and tight_holes
      note: Holes in the steel must be less than 0.1 d wider than the screw; if not, set tight_holes to false
    steel_plate:
      when: head_side.is_steel or middle.is_steel
      outside: The steel plate

  joined_member:
    # This limit is the project's own. The usual connectors of sheet steel are 1.5 mm thick or more.
    thin_steel:
      when: is_steel and thickness < 1.5
      warning: The steel is thinner than 1.5 mm. The screw may tear through it at a load far below these capacities
