# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Stresses in the parts of a jointed beam
topic: Stresses
rules:
  beam_timber:
    beam_material:
      title: The parts are solid timber, glulam, LVL or a wood-based panel, without cross layers of boards
      source: {clause: B.1}
      covers: >-
        family in ['softwood', 'hardwood', 'glulam', 'lvl', 'beech_lvl', 'plywood', 'osb', 'particleboard',
        'hardboard', 'medium_board', 'mdf']
    stands_upright:
      when: (is_panel or family in ['lvl', 'beech_lvl']) and not in_edge and thickness > least_width
      warning: A layered part that is deeper than it is wide takes the screws in its edge; check its surface
  beam_part:
    sigma_0_d:
      title: Stress at the centre (tension is positive)
      unit: N/mm^2
      signed: true
      when: exists
      show: true
      source: {clause: B.3, equation: B.7}
      value: E_0_mean * lever * loads.M_Ed / uls.EI_ef
    sigma_m_d:
      title: Bending stress
      unit: N/mm^2
      when: exists
      show: true
      source: {clause: B.3, equation: B.8}
      value: 0.5 * E_0_mean * thickness * abs(loads.M_Ed) / uls.EI_ef
    f_0_d:
      title: Design strength along the grain
      unit: N/mm^2
      source: {clause: 2.4.1}
      cases:
        - {when: sigma_0_d < 0, value: k_mod * f_c_0_k / gamma_M_member}
        - {value: k_mod * f_t_0_k / gamma_M_member}
    eta_normal:
      title: Sum of the axial and bending stress, each over its strength
      symbol: eta
      source: {clause: "6.2"}
      value: abs(sigma_0_d) / f_0_d + sigma_m_d / f_m_d
    tau_d: {title: Greatest shear stress, unit: N/mm^2, when: exists, show: true}
    normal_stress:
      title: Bending with tension or compression
      when: exists
      source: {clause: "6.2"}
      reading:
        kind: conservative
        printed: Our sources do not give the interaction of bending with axial stress
        encoded: Axial and bending stress add linearly, in compression too, with no size factor
        why: No interaction is stricter
      demand: eta_normal
      capacity: 1
    shear_stress: {title: Shear, when: exists, source: {clause: 6.1.7}, demand: tau_d, capacity: k_cr * f_v_d}
    holes_in_tension: {title: The screws pass through timber in tension, type: boolean}
    # An inclined screw meets a section only at one point, and a thin undrilled one parts the fibres without cutting them.
    weak_net_section:
      when: >-
        exists and not is_inclined and (screw.d > 6 or predrilled) and known(eta_normal)
        and holes_in_tension and 1 - rows * screw.d / width < eta_normal <= 1
      warning: The screws pass through timber in tension, and the section without their holes may be overloaded; check the net section
  outer_beam_part:
    holes_in_tension: {source: {clause: B.3}, value: sigma_0_d > 0}
    q_joint_d:
      title: Shear flow in the joint
      symbol: q_d
      unit: N/mm
      when: exists
      source: {clause: B.5, equation: B.10}
      value: EA * abs(lever) * abs(loads.V_Ed) / uls.EI_ef
    # Equation B.9 for an outer part. Shear peaks where the normal stress is zero, or else at the joint.
    tau_d:
      source: {clause: B.4}
      cases:
        - when: abs(lever) < thickness / 2
          value: 0.5 * E_0_mean * (thickness / 2 + abs(lever))**2 * abs(loads.V_Ed) / uls.EI_ef
        - {value: q_joint_d / width}
  web_beam_part:
    holes_in_tension: {source: {clause: B.3}, value: three_parts or loads.M_Ed < 0 or penetration > 0.75 * thickness}
    tau_d:
      source: {clause: B.4, equation: B.9}
      value: >-
        (uls.EA_3_ef * uls.a_3 + 0.5 * E_0_mean * width * (thickness / 2 + uls.a_2)**2) * abs(loads.V_Ed)
        / (width * uls.EI_ef)
  jointed_beam:
    # The moment is the sum of the shear from a point of zero moment. The 5 % allow for rounded loads.
    M_greatest:
      title: Greatest moment that this shear force can build up
      symbol: M_max
      unit: Nmm
      display: kNm
      source: {clause: B.1}
      cases:
        - {when: support == 'simple', value: 1.05 * abs(loads.V_Ed) * span / 2}
        - {value: 1.05 * abs(loads.V_Ed) * span}
    loads_agree:
      title: V_Ed is the greatest shear force of the beam, so it cannot be too small to build up M_Ed over the span
      when: support != 'continuous'
      possible: abs(loads.M_Ed) <= M_greatest
      blame: loads.V_Ed
    little_shear:
      when: support == 'continuous' and abs(loads.M_Ed) > M_greatest
      warning: V_Ed is very small for this M_Ed; the screws must be checked for the greatest shear force of the span
    no_moment:
      when: loads.M_Ed == 0 and loads.V_Ed != 0
      warning: A beam in shear has a moment; M_Ed is the greatest of the beam, wherever it acts
    wide_flange:
      when: >-
        head_side.width > point_side.width + 0.1 * l_beam
        or (three_parts and third.width > point_side.width + 0.1 * l_beam)
      warning: An outer part is wider than the web by over a tenth of the span, and counts in full; give only its effective width
    crack_factor:
      when: point_side.family in ['softwood', 'hardwood', 'glulam']
      note: k_cr is a national choice; the design may set point_side.k_cr
    beam_stability: {outside: "Buckling, bearings, net sections, and the effective width of a wide flange"}
    beam_creep: {outside: "Deflection (use sls.EI_ef), vibration, and stresses that shift as parts and joint creep"}
