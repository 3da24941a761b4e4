# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Splitting of a member by a connection
topic: Splitting
groups:
  split_section: {title: "A section that a connection may split; it reads k_mod and gamma_M_member"}
  split_timber: {title: The material of a member that is checked for splitting}
  splitting: {title: A member checked for splitting, includes: [design, split_section]}
  split_member:
    title: A member that a connection pulls across its grain
    includes: [material, optional_species, split_timber, sheared_section]
applications:
  splitting:
    title: Splitting by a force across the grain
    open: true
    is: [splitting]
    parts:
      member: {title: Member, is: [split_member]}
    results: [F_90_Rd, F_90_Rk]
rules:
  split_section:
    b_split: {title: Thickness that resists splitting, symbol: b, unit: mm}
    h_split: {title: Depth in the direction of the force, symbol: h, unit: mm}
    h_e: {title: Distance from the loaded edge to the farthest screw, unit: mm}
  split_member:
    thickness: {input: true, title: "Thickness, along the screws", symbol: b, unit: mm}
    depth: {input: true, title: "Depth, in the direction of the force", symbol: h, unit: mm}
    h_e: {input: true, title: Distance from the loaded edge to the farthest screw, unit: mm}
  splitting:
    loads.V_1_Ed: {input: true, title: Design shear force in the member on one side of the joint, unit: N, signed: true}
    loads.V_2_Ed: {input: true, title: Design shear force in the member on the other side, unit: N, signed: true}
