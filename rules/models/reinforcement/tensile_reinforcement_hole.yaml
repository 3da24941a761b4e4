# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: tensile_reinforcement
title: Reinforcement at one end of a rectangular or round hole
topic: Reinforcement
rules:
  holed_member:
    s_crack_first:
      cases:
        - {when: driven_from == 'top' and hole.crack != 'lower', value: z_upper}
        - {when: driven_from == 'top', value: z_lower}
        - {when: hole.crack != 'upper', value: depth - z_lower}
        - {value: depth - z_upper}
    s_crack_last:
      cases:
        - {when: hole.crack == 'both', value: s_crack_first + h_d}
        - {value: s_crack_first}
    near_the_hole:
      title: The end distance is measured to the hole and cannot be none
      possible: a1_CG != none
      blame: a1_CG
  hole_reinforcement:
    hole_inside:
      title: The hole must leave timber below it
      possible: hole.h_ro + hole.depth < member.depth
      blame: hole.depth
    h_ru: {title: Depth of timber below the hole, unit: mm, topic: Geometry, value: member.depth - hole.h_ro - hole.depth}
    h_d:
      title: Effective depth of the hole
      unit: mm
      topic: Geometry
      cases:
        - {when: hole.shape == 'rectangular', value: hole.depth}
        - {value: 0.7 * hole.depth}
    z_upper:
      title: Depth of the upper crack below the top
      unit: mm
      topic: Geometry
      cases:
        - {when: hole.shape == 'rectangular', value: hole.h_ro}
        - value: hole.h_ro + (hole.depth - h_d) / 2
          reading:
            kind: restored
            printed: The drawing that places the cracks is lost
            encoded: The cracks at a round hole lie 0.35 diameters above and below its centre
            why: They bound the effective depth of 70 % of the diameter
    z_lower: {title: Depth of the lower crack below the top, unit: mm, topic: Geometry, value: z_upper + h_d}
    h_r:
      title: Depth of the thinner chord
      unit: mm
      cases:
        - {when: hole.shape == 'rectangular', value: "min(hole.h_ro, h_ru)"}
        - value: min(hole.h_ro, h_ru) + 0.15 * h_d
          reading:
            kind: conservative
            printed: h_r adds 0.15 h_d, where h_d may be the diameter or the 70 % of it defined for the shear term
            encoded: At a round hole, h_r adds 0.15 times 70 % of the diameter
            why: It gives the greater force
    F_t_V_Ed:
      title: Tension across the grain from shear
      unit: N
      value: abs(loads.V_Ed) * h_d / (4 * member.depth) * (3 - h_d**2 / member.depth**2)
    F_t_M_Ed: {title: Tension across the grain from bending, unit: N, value: 0.008 * abs(loads.M_Ed) / h_r}
    F_t_90_Ed: {value: F_t_V_Ed + F_t_M_Ed}
    per_row_max: {value: 1}
    l_origin: {value: member.a1_CG}
    l_origin_least: {value: member.a3_c_min}
    placing: {note: "n counts the screws at one end of the hole, as close to it as allowed; check each end"}
    measured_to_the_hole: {note: "a1_CG is the distance to this hole; no end of the beam and no other hole is nearer"}
    one_crack:
      when: hole.crack != 'both'
      outside: A crack at the other corner of this end, which bending or a reversed shear force may open
    beam: {outside: "National limits on the hole's size, place and corners, and an axial force in the beam"}
