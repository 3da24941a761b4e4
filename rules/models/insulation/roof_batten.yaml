# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof
title: The batten as a beam, bedded on the insulation or not
topic: Batten
rules:
  batten:
    W_net: {title: Section modulus less the screw hole, unit: mm^3, value: (width - screw.d) * thickness**2 / 6}
    A_net: {title: Area less the screw hole, unit: mm^2, value: (width - screw.d) * thickness}
    # Packs replace and cite this rule under the name of this model, so it must hold it.
    EI: {replaces: EN 1995-1-1, value: replaced}
    k_cr:
      replaces: EN 1995-1-1
      source: {document: EN 1995-1-1, clause: 6.1.7, equation: 6.13a}
      reading:
        kind: conservative
        printed: The shear stress is taken over the net area, with no word on cracks
        encoded: In solid timber and glulam, the batten's shear area is also reduced by the factor for cracks, k_cr
        why: The shear strengths of today's strength classes presume that factor
      value: replaced

  batten_case:
    M_Ed: {title: Design bending moment in the batten, unit: Nmm, display: Nm}
    V_Ed: {title: Design shear force in the batten, unit: N}
    sigma_m_d: {title: Design bending stress, unit: N/mm^2, value: M_Ed / batten.W_net}
    tau_d: {title: Design shear stress, unit: N/mm^2, value: 1.5 * V_Ed / (batten.k_cr * batten.A_net)}
    k_duration: {title: Factor on the batten's strengths in this combination, symbol: k_t, max: 1, value: k_mod_batten / batten.k_mod}
    f_m_d:
      title: Design bending strength
      unit: N/mm^2
      source: {document: EN 1995-1-1, clause: 2.4.1}
      value: k_duration * batten.f_m_d
    f_v_d:
      title: Design shear strength
      unit: N/mm^2
      source: {document: EN 1995-1-1, clause: 2.4.1}
      value: k_duration * batten.f_v_d
    batten_bending: {title: Bending of the batten, demand: sigma_m_d, capacity: f_m_d}
    batten_shear: {title: Shear in the batten, demand: tau_d, capacity: f_v_d}

  bedded_case:
    F_b: {title: Point load from a tile batten, symbol: F_b_d, unit: N, topic: Loads, value: q_perp * tile_batten_spacing}
    R_s: {title: Load down the slope on one screw, symbol: R_s_d, unit: N, topic: Loads, value: q_par * screw_spacing}
    F_s: {title: Point load from a screw head, symbol: F_s_d, unit: N, topic: Loads}
    M_Ed: {value: (F_b + F_s) * l_char / 4}
    V_Ed: {value: (F_b + F_s) / 2}
  bedded_roof:
    close_tile_battens:
      when: tile_batten_spacing < 100
      warning: The tile battens are less than 100 mm apart; check the unit of tile_batten_spacing
    w: {title: Lesser width of batten and rafter, unit: mm, value: "min(batten.width, rafter.width)"}
    w_ef: {title: Effective width of the insulation, unit: mm, value: "min(w + insulation.thickness / 2, rafter_spacing)"}
    wide_strip:
      when: not batten.is_batten and batten.width > w_ef
      warning: The strip of panel is wider than the insulation that supports it (w_ef), so its edges may not share the load
    K_bed: {title: Bedding modulus of the insulation, symbol: K, unit: N/mm^3, value: insulation.E / insulation.thickness}
    l_char: {title: Characteristic length of the batten, unit: mm, value: (4 * batten.EI / (w_ef * K_bed))**0.25}
    w_stress: {title: Width over which the insulation is pressed, symbol: w_c, unit: mm, topic: Insulation, value: w}
    sigma_c_d:
      title: Design compressive stress in the insulation
      unit: N/mm^2
      topic: Insulation
      greatest:
        point_loads: {title: Single point loads, value: (1.5 * F_b + F_s) / (2 * l_char * w_stress)}
        close_loads:
          title: Point loads close together
          when: 1.5 * tile_batten_spacing < 2 * l_char or (screw_spacing < 2 * l_char and F_s > 0)
          value: (F_b / min(tile_batten_spacing, 2 * l_char / 1.5) + F_s / min(screw_spacing, 2 * l_char)) / w_stress
          reading:
            kind: conservative
            printed: Each point load spreads over a length set by l_char, however close the next one is
            encoded: A point load on the insulation spreads no further than its own spacing
            why: >-
              Otherwise the stress would be less than the mean stress that equilibrium needs. The printed factor 1.5
              on the load shortens its spread in the same ratio
    insulation_stress:
      title: Compression of the insulation
      topic: Insulation
      demand: sigma_c_d
      capacity: 1.1 * insulation.sigma_10
