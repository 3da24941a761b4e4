# yaml-language-server: $schema=../../../schemas/rules.schema.json
title: Splitting and shear of a joist and its beam
topic: Splitting
# A screw acts on a member at the centre of its part there. The joist presses the beam towards its underside, and the
# screws hold the joist towards its top; uplift swaps both.
rules:
  joist_screw_end:
    loads_underside:
      title: V loads the member's underside
      type: boolean
      source: &splitting {clause: 8.1.4}
      value: (in_beam and not is_uplift) or (not in_beam and is_uplift)
    h_loaded:
      title: Distance from the centre to the edge that V loads
      symbol: h_e
      unit: mm
      source: *splitting
      cases:
        - {when: loads_underside, value: to_bottom}
        - {value: to_top}
    h_reached:
      title: Greatest distance of the screw from the edge that V loads
      unit: mm
      source: *splitting
      cases:
        - when: loads_underside
          value: member_depth - joint_level - min(0, descent * penetration)
        - {value: "joint_level + max(0, descent * penetration)"}
  joist_screw:
    h_e_beam:
      title: Distance from the beam's loaded edge
      unit: mm
      source: *splitting
      cases:
        - {when: from_beam, value: head_side.h_loaded}
        - {value: point_side.h_loaded}
    h_e_joist:
      title: Distance from the joist's loaded edge
      unit: mm
      source: *splitting
      cases:
        - {when: from_beam, value: point_side.h_loaded}
        - {value: head_side.h_loaded}
  joist_to_beam:
    reach_in_beam:
      title: Width of the beam that the screws pass through
      symbol: b_pen
      unit: mm
      source: *splitting
      reading:
        kind: conservative
        printed: Eq. 8.4 is for fasteners that pass through the whole member, perpendicular to its side
        encoded: Only the timber that the screws pass through resists splitting, loaded at the centre of their parts in it
        why: The screws enter from one side and end inside
      value: min(beam.width, l_beam * sin(inclination))

  joist_crack:
    # A screw whose centre lies outside the member has missed the joint, which is not covered.
    splitting:
      title: Splitting
      when: 0 < h_e < h_split
      source: {clause: 8.1.4, equation: 8.2 and 8.3}
      demand: F_90_Ed
      capacity: F_90_Rd
  joist_timber:
    b_shear: {source: &shear {clause: 6.1.7}, value: width}
    h_shear: {source: *shear, value: depth}
    h_split: {source: *splitting, value: depth}
    # Eq. 8.4 grows without limit as the screws approach the far edge; the member's shear strength does not.
    shear: {title: Shear from the joint, source: *shear, demand: F_90_Ed, capacity: V_section_Rd}
    # The screws of a pair may lie far apart in height. A crack between them is opened by the nearer one alone.
    h_nearer: {title: Reach of the screws that end nearer to the loaded edge, symbol: h_e_1, unit: mm}
    F_90_nearer_Rd:
      title: Design splitting capacity just beyond those screws
      unit: N
      source: *splitting
      value: F_90_Rd
      assuming: {h_e: h_nearer}
    splitting_in_pair:
      title: Splitting between the screws of a pair
      when: crossed and 0 < h_nearer < h_e and h_e < depth and F_90_nearer_Rd < F_90_Rd / 2
      source: {clause: 8.1.4, equation: 8.2 and 8.3}
      demand: F_90_Ed / 2
      capacity: F_90_nearer_Rd
    near_loaded_edge:
      when: F_90_Ed > 0 and h_e < depth / 5
      warning: All screws lie in the fifth of the depth next to the loaded edge. Reinforce the member, or take longer screws
  carrying_beam:
    F_90_Ed: {source: *splitting, value: shear_share * abs(loads.V_Ed)}
    shared_at_end:
      when: shear_share < 1 and end != none
      warning: >-
        The beam's shear force divides only if it has a support between the joist and its nearer end. If it has,
        and that end is far away, give none as beam.end
    b_split: {source: *splitting, value: reach_in_beam}
    h_nearer:
      source: *splitting
      cases:
        - {when: pull.from_beam, value: "min(pull_head.h_reached, push_point.h_reached)"}
        - {value: "min(pull_point.h_reached, push_point.h_reached)"}
    h_e:
      source: *splitting
      greatest:
        pull: {title: The pulling screws, value: pull.h_e_beam}
        push: {title: The pushing screws, when: crossed, value: push.h_e_beam}
  hung_joist:
    F_90_Ed: {source: *splitting, value: abs(loads.V_Ed) * cos(slope) + abs(loads.N_Ed * sin(slope))}
    b_split: {source: *splitting, value: width}
    h_nearer:
      source: *splitting
      cases:
        - {when: pull.from_beam, value: "min(pull_point.h_reached, push_head.h_reached)"}
        - {value: "min(pull_head.h_reached, push_head.h_reached)"}
    h_e:
      source: *splitting
      greatest:
        pull: {title: The pulling screws, value: pull.h_e_joist}
        push: {title: The pushing screws, when: crossed, value: push.h_e_joist}
  # Tension pulls at the beam's side, so the roles of its width and its depth change places.
  beam_side_crack:
    F_90_Ed: {source: *splitting, value: loads.N_Ed}
    b_split: {source: *splitting, value: reach_in_beam / tan(inclination)}
    h_split: {source: *splitting, value: beam.width}
    h_e: {source: *splitting, value: reach_in_beam / 2}
