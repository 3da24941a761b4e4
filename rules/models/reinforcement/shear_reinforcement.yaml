# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: shear_reinforcement
title: A beam reinforced for shear with screws at 45 degrees
topic: Reinforcement
# The approval supplies screw_approved, k_ax_bond and d_stiffness.
rules:
  sheared_member:
    path: {value: depth * sqrt(2)}
    l_ef: {value: 0.5 * l_thread}
  shear_reinforcement:
    screw_approved: {title: The approval names this screw for reinforcement, type: boolean}
    member_approved:
      title: The approval allows this material to be reinforced
      type: boolean
      value: member.family in ['softwood', 'glulam']
    k_ax_bond: {title: Stiffness of the bond between thread and timber, symbol: k_ax, unit: N/mm^3, min: 1, max: 50}
    d_stiffness: {title: Inner thread diameter for the stiffness, symbol: d_1, unit: mm}
    rows_counted: {title: Rows that share the force, symbol: n_r, value: 1}
    per_row_min: {title: Least number of screws in a row, symbol: n_0_min, type: integer, value: 2}
    reinforcing_screw:
      title: The screw is fully threaded and approved for shear reinforcement
      covers: screw.is_fully_threaded and screw_approved
    reinforced_material:
      title: The beam is solid softwood or glulam, for which the shear modulus is given
      covers: member_approved
    reinforcing_angle: {title: The screws stand at 45 degrees to the grain, covers: member.axis_angle == 45}
    spans_the_depth:
      title: The thread comes within a tenth of the depth of both edges
      reading:
        kind: conservative
        printed: The formulas take the whole depth as reinforced; no least length is given and the drawing is lost
        encoded: The thread must come within a tenth of the beam's depth of both edges
        why: >-
          A shorter screw would get the full effect while highly stressed timber stays unreinforced. So the thread
          runs at least from 0.1 to 0.9 of the depth
      covers: member.thread_start <= 0.1 * member.path and member.thread_end >= 0.9 * member.path
    has_a_spacing:
      title: Shear reinforcement needs a spacing a1, not none
      possible: member.a1 != none
      blame: member.a1
    every_section_crossed:
      title: The screws of a row must be no further apart than the beam is deep
      reading:
        kind: conservative
        printed: The formulas spread the screws evenly along the beam; no greatest spacing is given
        encoded: Screws further apart than the beam is deep are not covered
        why: A cross-section between them would have no screw, yet get the higher strength
      covers: member.a1 <= member.depth
    screws_in_a_row: {title: Enough screws in a row, provided: member.per_row, at_least: per_row_min}

    G: {title: Shear modulus of the timber, unit: N/mm^2, value: 650}
    EA_s: {title: Axial stiffness of one screw, unit: N, value: 165000 N/mm^2 * d_stiffness**2}
    eta_H:
      title: Share of the shear that the timber carries
      show: true
      value: >-
        G * member.width / (G * member.width
        + 1 / (2 * sqrt(2) * (6 / (pi * screw.d * member.depth * k_ax_bond) + member.a1 / EA_s)))
    F_ax_Ed:
      title: Design force in the screws of one cross-section
      unit: N
      value: sqrt(2) * (1 - eta_H) * abs(loads.V_Ed) * member.a1 / member.depth
    sigma_90_d:
      title: Design stress across the grain
      unit: N/mm^2
      reading:
        kind: conservative
        printed: Compression across the grain counts as negative, yet the formula gives a positive stress
        encoded: The stress across the grain is taken as tension, which lowers the shear strength
        why: It gives the lower capacity
      value: F_ax_Ed / (sqrt(2) * member.width * member.a1)
    k_tau:
      title: Factor on the shear strength for stress across the grain
      empirical: true
      value: 1 - 0.46 * sigma_90_d - 0.052 * sigma_90_d**2
    tau_Rd:
      title: Design shear stress that the reinforced beam resists
      unit: N/mm^2
      cases:
        - {when: k_tau > 0, value: member.f_v_d * k_tau / eta_H}
        - {value: 0}
    F_ax_Rd:
      title: Design capacity of one screw in tension
      unit: N
      least:
        withdrawal: {title: Withdrawal of half the thread, value: member.F_w_Rd}
        tension: {title: Tension in the steel, value: screw.F_tens_Rd}
    shear: {title: Shear in the reinforced timber, topic: Verification, demand: tau_d, capacity: tau_Rd}
    axial: {title: Tension in the screws, topic: Verification, demand: F_ax_Ed, capacity: rows_counted * F_ax_Rd}

    direction: {note: "The screws lean so that the shear force pulls them"}
    beam: {outside: "Shear outside the reinforced length or under a reversed force, bending, and the bearings"}
    national_rules: {outside: "National rules for reinforcement, which override the approval's"}
