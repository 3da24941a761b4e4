# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: tensile_reinforcement
title: Reinforcement of a notch on the supported side of a beam
topic: Reinforcement
rules:
  notched_member:
    s_crack_first:
      cases:
        - {when: driven_from == 'notched_edge', value: depth - h_e}
        - {value: h_e}
    s_crack_last: {value: s_crack_first}
    is_notched: {title: The depth over the support must be less than the beam's, possible: h_e < depth, blame: h_e}
    near_the_notch:
      title: The end distance is measured to the face of the notch and cannot be none
      possible: a1_CG != none
      blame: a1_CG
  notch_reinforcement:
    alpha: {title: Relative depth over the support, value: member.h_e / member.depth}
    k_t_90: {title: Share of the shear force that crosses the crack, value: 1.3 * (3 * (1 - alpha)**2 - 2 * (1 - alpha)**3)}
    F_t_90_Ed: {value: k_t_90 * abs(loads.V_Ed)}
    per_row_max: {value: 1}
    l_origin: {value: member.a1_CG}
    l_origin_least: {value: member.a3_c_min}
    V_screws_Rd:
      title: Greatest design shear force that the screws allow
      unit: N
      mode_of: F_ax_Rd
      value: group.F_ax_Rd / k_t_90
    V_Rd:
      title: Greatest design shear force at the notch
      unit: N
      cases:
        - {when: V_screws_Rd <= member.V_section_Rd, value: V_screws_Rd}
        - {value: member.V_section_Rd, mode: shear}
    placing: {note: The screws stand as close to the notch as the end distance allows}
    measured_to_the_notch: {note: "a1_CG is the distance to the face of the notch, not to the end of the beam"}
    beam: {outside: "Bending in the remaining depth, and the bearing (application compression_reinforcement)"}
