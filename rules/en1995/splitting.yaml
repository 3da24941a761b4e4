# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Splitting of a member by a connection
topic: Splitting
rules:
  split_section:
    F_90_Rk:
      title: Splitting capacity
      unit: N
      empirical: true
      source: {clause: 8.1.4, equation: "8.4"}
      value: 14 * b_split * sqrt(h_e / (1 - h_e / h_split))
    F_90_Rd:
      title: Design splitting capacity
      unit: N
      source: {clause: 2.4.3, equation: "2.17"}
      value: k_mod * F_90_Rk / max(gamma_M, gamma_M_member)
  split_timber:
    softwood_only:
      title: The member is solid softwood or glulam
      source: {clause: 8.1.4}
      covers: family in ['softwood', 'glulam']
  split_member:
    screws_inside:
      title: The farthest screw must lie inside the member's depth
      possible: h_e < depth
      blame: h_e
    b_shear: {source: {clause: 6.1.7}, value: thickness}
    h_shear: {source: {clause: 6.1.7}, value: depth}
  splitting:
    V_Ed:
      title: The greater shear force beside the joint
      unit: N
      source: {clause: 8.1.4, equation: "8.3"}
      value: max(abs(loads.V_1_Ed), abs(loads.V_2_Ed))
    b_split: {source: {clause: 8.1.4}, value: member.thickness}
    h_split: {source: {clause: 8.1.4}, value: member.depth}
    h_e: {source: {clause: 8.1.4}, value: member.h_e}
    k_mod: {title: Modification factor, min: 0.1, max: 1.1, source: {clause: 3.1.3}, value: member.k_mod}
    k_mod_is_the_members:
      title: k_mod must be no higher than that of the member
      source: {clause: 3.1.3, table: "3.1"}
      covers: k_mod <= member.k_mod
    gamma_M_member:
      title: Partial factor of the member's material
      symbol: gamma_M
      min: 1
      source: {clause: 2.4.1}
      value: member.gamma_M_member
    splitting:
      title: Splitting
      source: {clause: 8.1.4, equation: 8.2 and 8.3}
      demand: V_Ed
      capacity: F_90_Rd
    # Eq. 8.4 grows without limit as the screws approach the far edge; the member's shear strength does not.
    member_shear: {title: Shear in the member, source: {clause: 6.1.7}, demand: V_Ed, capacity: member.V_section_Rd}
    short_screws: {note: "The whole thickness is taken to resist; for screws that end well inside, give their penetration"}
    connection: {outside: "The screws (application connection), and the member in bending"}
