# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof
title: How a screw lies in batten and rafter, and what holds it there
topic: Geometry
rules:
  batten_hold:
    path: {title: Length of screw in the batten, symbol: l_b, unit: mm, value: thickness / sin(axis_angle)}
    run_thread: {value: path * cos(axis_angle)}
    l_ef: {value: l_under_head}
    thread_counts: {title: The approval lets this screw's thread hold the batten, type: boolean}
    holds_thread: {title: A thread can hold in this material, type: boolean, value: is_timber}
    is_anchored:
      cases:
        - when: is_wood and thread_counts and holds_thread and l_ef < l_ef_min
          value: false
          reading:
            kind: conservative
            printed: The least threaded length is stated for the point side; none is stated for the batten
            encoded: A thread holds the batten only with the least threaded length; a thicker batten gives more
            why: No withdrawal is declared for a shorter thread
        - {value: is_wood and thread_counts and holds_thread}
    head_counts: {title: The head may hold the batten, type: boolean, value: true}
    k_head_thread: {title: Factor on the thread in the batten, symbol: k_b, max: 1, value: 1}
    F_hold_Rk:
      cases:
        - when: is_anchored
          greatest:
            pull_through: {title: Head pull-through, when: head_counts, value: F_head_Rk}
            thread: {title: Withdrawal from the batten, value: k_head_thread * F_w_Rk}
        - {when: head_counts, value: F_head_Rk}
        - {not_covered: Too little of the thread lies in the batten}
  rafter_hold:
    l_front:
      title: Length of screw before the rafter
      unit: mm
      value: (batten.thickness + t_il) / sin(axis_angle)
    reaches_rafter: {title: The screw must reach the rafter, possible: screw.reach > l_front, blame: screw.length}
    penetration:
      title: Length of screw in the rafter
      symbol: l_pen
      unit: mm
      value: min(screw.reach - l_front, thickness / sin(axis_angle))
    protrusion:
      title: Length by which the point leaves the rafter
      symbol: l_out
      unit: mm
      value: screw.reach - l_front - penetration
    # Packs replace this rule under the name of this model, so it must hold it.
    l_ef: {replaces: EN 1995-1-1, value: replaced}
    run_thread: {value: l_ef * cos(axis_angle)}
    point_protrudes:
      when: is_wood and screw.reach > l_front + penetration
      warning: The point of the screw comes out of the rafter; only the length inside it is counted
    roof_angle:
      title: The screw lies at 30 degrees or more to the rafter
      when: is_wood
      covers: axis_angle >= 30
      withholds: [F_w_Rk, F_ki_Rk, K_ax_ser]
    roof_penetration:
      title: At least 40 mm of thread lie in the rafter
      when: is_wood
      covers: l_ef >= 40
      withholds: [F_w_Rk, F_ki_Rk, K_ax_ser]

  pulled_case:
    k_soft: {title: Factor on withdrawal for thick or soft insulation, symbol: k_12, max: 1, topic: Axial capacity}
    F_rafter_Rk: {title: Capacity of the thread in the rafter, unit: N, topic: Axial capacity, value: rafter.F_w_Rk}
    F_batten_t_Rk: {title: Capacity of the batten in tension, unit: N, topic: Axial capacity, value: batten.F_hold_Rk}
    F_ax_Rk:
      least:
        withdrawal: {title: Withdrawal from the rafter, value: k_soft * F_rafter_Rk}
        head: {title: Batten, value: F_batten_t_Rk}
        tension: {title: Tension in the steel, value: screw.f_tens_k}
    F_ax_Rd:
      least:
        withdrawal: {title: Withdrawal from the rafter, value: k_mod_ax * k_soft * F_rafter_Rk / gamma_M}
        head: {title: Batten, value: k_mod_ax * F_batten_t_Rk / gamma_M}
        tension: {title: Tension in the steel, value: screw.F_tens_Rd}
