# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Points in end grain whose thread is too short for eq. 12
topic: Lateral capacity
# Along the grain eq. 12 asks for 20 d of thread, which no screw has. Such a joint still takes lateral load by eq. 3.
rules:
  point_member:
    dowel_only:
      title: The screw lies in end grain, too shallow to take axial load
      type: boolean
      source: {clause: 3.7.4.1, equation: "12"}
      value: in_end_grain and l_ef < l_ef_min
    least_penetration:
      replaces: EN 1995-1-1
      title: The thread reaches far enough into the member
      when: is_wood and not dowel_only
      source: {clause: 3.7.4.1, equation: "12"}
      source_of: l_ef_min
      covers: l_ef >= l_ef_min
      withholds: [F_w_Rk, F_push_Rk, F_ki_Rk, K_ax_ser]
    end_grain_depth:
      title: In end grain the screw reaches 6 d deep, with 4 d of thread
      when: dowel_only
      source: {clause: 3.7.1.1, equation: "3"}
      reading:
        kind: missing
        printed: Eq. 3 names no penetration, and no screw has the 20 d of thread that eq. 12 asks along the grain
        encoded: In end grain, lateral load alone needs 6 d of penetration and gets no rope effect
        why: Clause 3.7.1 points to Eurocode 5, which asks 6 d of nails that are not smooth
      covers: penetration >= 6 * screw.d and l_ef >= 4 * screw.d
      withholds: [f_h_k]
    withdrawal_given: {replaces: ETA-19/0175, source: {clause: 3.7.4.1}, value: replaced and not dowel_only}
    F_w_Rk:
      replaces: ETA-19/0175
      source: {clause: 3.7.4.1, equation: "12"}
      cases:
        - {when: dowel_only, not_covered: The thread in end grain is shorter than eq. 12 asks for axial load}
        - {value: replaced}
    K_ax_ser:
      replaces: ETA-19/0175
      source: {clause: 3.7.9, equation: "37"}
      cases:
        - {when: dowel_only, not_covered: The thread in end grain is shorter than eq. 12 asks for axial load}
        - {value: replaced}
