# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The range of the material figures that a design may set
topic: Materials
tables:
  - name: plausible_densities
    group: material
    title: Greatest characteristic density of each kind of material
    source: {clause: "3"}
    reading:
      kind: conservative
      printed: No standard bounds the density that a design may state
      encoded: A density far above those of the strength classes and usual products of its kind is not covered
      why: The capacities rise with the density, and such a figure is a mean value or a typing error
    by: {family: exact}
    gives: {rho_k_greatest: {title: Greatest density of this kind of material, symbol: rho_k_max, unit: kg/m^3}}
    rows:
      - [[softwood, glulam, clt, solid_wood_panel], 550]
      - [lvl, 650]
      - [[plywood, osb, particleboard], 800]
      - [[hardwood, beech_lvl], 900]
rules:
  material:
    density_is_plausible:
      title: The density suits the kind of material
      when: known(rho_k) and rho_k > 550 and known(rho_k_greatest)
      source: {clause: "3"}
      covers: rho_k <= rho_k_greatest
    density_is_characteristic:
      title: The characteristic density must be no higher than the mean density
      when: known(rho_k) and known(rho_mean)
      source: {clause: "3"}
      covers: rho_k <= rho_mean
    k_mod_is_plausible:
      title: k_mod must be no higher than that of solid timber, the highest in Table 3.1
      when: known(k_mod)
      source: {clause: 3.1.3, table: "3.1"}
      covers: k_mod <= k_mod_timber
    high_strength:
      when: >-
        family in ['softwood', 'glulam']
        and ((known(f_c_90_k) and f_c_90_k > 3) or (known(f_v_k) and f_v_k > 4) or (known(f_m_k) and f_m_k > 50)
        or (known(f_t_0_k) and f_t_0_k > 33.5) or (known(E_0_mean) and E_0_mean > 16000))
      warning: A strength or the modulus of elasticity is higher than that of every softwood class
    # No strength class of EN 338 goes beyond these, but CLT and LVL may have more than the classes' shear strength.
    high_declared_value:
      when: >-
        family in ['hardwood', 'clt', 'lvl']
        and ((known(f_c_90_k) and f_c_90_k > 13.5) or (known(f_v_k) and f_v_k > 8) or (known(f_m_k) and f_m_k > 80)
        or (known(f_t_0_k) and f_t_0_k > 48) or (known(E_0_mean) and E_0_mean > 24000)
        or (known(rho_mean) and rho_mean > 1.2 * rho_k_greatest))
      warning: A strength, the modulus of elasticity or the mean density is far higher than is usual for this kind of timber
    low_partial_factor:
      when: >-
        family in ['clt', 'solid_wood_panel', 'cement_board', 'gypsum_plasterboard', 'gypsum_fibreboard']
        and known(gamma_M_member) and gamma_M_member < min(gamma_M_glulam, gamma_M_lvl)
      warning: gamma_M_member is lower than the partial factors of glulam and LVL
  joint:
    joint_k_mod_is_plausible:
      title: The joint's k_mod must be no higher than that of solid timber, the highest in Table 3.1
      when: known(k_mod) or known(k_mod_ax)
      source: {clause: 3.1.3, table: "3.1"}
      covers: (not known(k_mod) or k_mod <= k_mod_timber) and (not known(k_mod_ax) or k_mod_ax <= k_mod_timber)
    effective_numbers_fit:
      title: The effective number cannot exceed the number of screws
      when: known(n)
      possible: (not known(n_ef_v) or n_ef_v <= n) and n_ef_ax <= n
      blame: n
