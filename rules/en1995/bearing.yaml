# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Compression across the grain at a bearing
topic: Bearing
rules:
  bearing_member:
    f_c_90_d:
      title: Design compressive strength across the grain
      unit: N/mm^2
      source: {clause: 2.4.1}
      value: k_mod * f_c_90_k / gamma_M_member
  compression_reinforcement:
    usual_overhang:
      title: Overhang where the design gives none
      symbol: a
      unit: mm
      allow_none: true
      source: {clause: 6.1.5}
      cases:
        - {when: bearing.position == 'intermediate' and member.a1_CG == none, value: none}
        - {not_covered: "Near an end, only `bearing.overhang` tells whether the screws stand on the plate"}
    B: {title: Contact width, unit: mm, source: {clause: 6.1.5}, value: "min(bearing.width, member.width)"}
    l_spread:
      title: Addition to the contact length on a side with no end
      symbol: l_add
      unit: mm
      source: {clause: 6.1.5}
      value: min(30, bearing.length, bearing.clear_distance / 2)
    l_ef_1:
      title: Effective contact length
      unit: mm
      show: true
      source: {clause: 6.1.5}
      cases:
        - {when: bearing.position == 'end' and not known(bearing.overhang), value: bearing.length + l_spread}
        - {value: "bearing.length + l_spread + min(l_spread, bearing.overhang)"}
    k_c_90_standard:
      title: Factor for compression across the grain by Eurocode 5
      symbol: k_c_90_EC
      min: 1
      max: 1.75
      source: {clause: 6.1.5}
      cases:
        - {when: "member.family not in ['softwood', 'glulam'] or bearing.clear_distance < 2 * member.depth", value: 1}
        - {when: member.support == 'continuous' and member.family == 'softwood', value: 1.25}
        - {when: member.support == 'continuous' or member.family == 'softwood', value: 1.5}
        - {when: bearing.length <= 400, value: 1.75}
        - {value: 1}
    k_c_90:
      title: Factor for compression across the grain
      min: 1
      max: 1.75
      settable: true
      show: true
      source: {clause: 6.1.5}
      value: k_c_90_standard
    k_c_90_in_range:
      title: In solid softwood k_c_90 is at most 1.5, its highest value for any bearing
      when: member.family == 'softwood'
      source: {clause: 6.1.5}
      covers: k_c_90 <= 1.5
    k_c_90_raised:
      when: k_c_90 > 1 and k_c_90 > k_c_90_standard
      warning: k_c_90 is set above what EN 1995-1-1, 6.1.5 gives for this bearing
    F_timber_Rd:
      title: Design capacity of the contact area without screws
      symbol: F_90_timber_Rd
      unit: N
      source: {clause: 6.1.5, equation: 6.3 and 6.4}
      value: k_c_90 * B * l_ef_1 * member.f_c_90_d
