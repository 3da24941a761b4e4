# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: tensile_reinforcement
title: The timber that remains at a notch or a hole, or beside a connection
topic: Remaining timber
# The screws hold the crack shut. They add nothing to the strength of the smaller section.
rules:
  cross_loaded_member:
    b_shear: {source: &shear {document: EN 1995-1-1, clause: 6.1.7}, value: width}
    h_shear: {source: *shear, value: depth}
  cross_connection_reinforcement:
    member_overloaded:
      when: known(member.V_section_Rd) and loads.F_90_Ed / 2 > member.V_section_Rd
      warning: Half the connection's force already exceeds the member's shear capacity, which the screws do not raise

  notched_member:
    b_shear: {source: &notch {document: EN 1995-1-1, clause: 6.5.2, equation: "6.60"}, value: width}
    h_shear: {source: *notch, value: h_e}
  notch_reinforcement:
    # The factor k_v of eq. 6.60 stands for the crack, which the screws now hold, so it is 1.
    remaining_shear:
      title: Shear in the depth over the support
      topic: Verification
      source: *notch
      demand: abs(loads.V_Ed)
      capacity: member.V_section_Rd
    deep_notch:
      when: member.h_e < member.depth / 2
      warning: The notch takes more than half the depth; check the national limits on its size, and the remaining depth in bending

  holed_member:
    b_shear: {source: *shear, value: width}
    h_shear: {source: *shear, value: depth - hole.depth}
  hole_reinforcement:
    remaining_shear:
      title: Shear in the timber above and below the hole
      topic: Verification
      source: *shear
      demand: abs(loads.V_Ed)
      capacity: member.V_section_Rd

    l_hole:
      title: Length of the hole
      symbol: a
      unit: mm
      source: &peak {document: LVL Handbook Europe 2025, clause: "4.3", equation: 4.62 and 4.63}
      cases:
        - {when: hole.shape == 'round', value: hole.depth}
        - {value: hole.length}
    round_hole:
      title: A round hole is as long as it is deep
      when: hole.shape == 'round' and known(hole.length)
      possible: hole.length == hole.depth
      blame: hole.length
    k_peak:
      title: Factor for the peak of shear stress at the hole's edge
      symbol: k_tau
      source: *peak
      value: 1.85 * (1 + l_hole / member.depth) * (hole.depth / member.depth)**0.2
    V_peak_Rd:
      title: Design shear force at which the peak stress reaches the shear strength
      unit: N
      show: true
      source: *peak
      value: member.V_section_Rd / k_peak
    shear_peak:
      when: known(V_peak_Rd) and abs(loads.V_Ed) > V_peak_Rd
      warning: The peak of shear stress at the hole's edge exceeds the shear strength (V_Ed is above V_peak_Rd); screws do not lower it

    z_net:
      title: Depth of the net section's centroid below the top
      unit: mm
      source: &bending {document: EN 1995-1-1, clause: 6.1.6}
      value: (hole.h_ro**2 / 2 + h_ru * (member.depth - h_ru / 2)) / member.h_shear
    I_net:
      title: Second moment of area of the net section
      unit: mm^4
      source: *bending
      value: >-
        member.width * ((hole.h_ro**3 + h_ru**3) / 12
        + hole.h_ro * (z_net - hole.h_ro / 2)**2 + h_ru * (member.depth - h_ru / 2 - z_net)**2)
    W_net: {title: Section modulus of the net section, unit: mm^3, source: *bending, value: "I_net / max(z_net, member.depth - z_net)"}
    M_net_Rd:
      title: Design bending capacity of the net section
      unit: Nmm
      display: kNm
      source: *bending
      value: W_net * member.k_mod * member.f_m_k / member.gamma_M_member
    remaining_bending:
      title: Bending of the net section
      topic: Verification
      source: *bending
      demand: abs(loads.M_Ed)
      capacity: M_net_Rd
    # The chords share the shear force by their areas, and it bends each over half the hole's length.
    sigma_chord_d:
      title: Bending stress that the shear force causes in the thinner chord
      unit: N/mm^2
      when: hole.shape == 'rectangular'
      source: {document: LVL Handbook Europe 2025, clause: "4.3", equation: 4.67 to 4.70}
      value: 3 * abs(loads.V_Ed) * hole.length / (member.width * member.h_shear * h_r)
    chord_bending:
      title: Bending of the chords above and below the hole
      when: hole.shape == 'rectangular'
      topic: Verification
      source: {document: LVL Handbook Europe 2025, clause: "4.3", equation: 4.64 to 4.70}
      demand: abs(loads.M_Ed) / W_net + sigma_chord_d
      capacity: M_net_Rd / W_net
    large_hole:
      when: min(hole.h_ro, h_ru) < member.depth / 4
      warning: Less than a quarter of the depth remains above or below the hole; check the national limits on its size and place
