# yaml-language-server: $schema=../../schemas/rules.schema.json
title: What holds a screw in a member
topic: Axial capacity
# These groups take the material from the part they are mounted on, or from the part it lies `within`.
groups:
  axis: {title: The direction of a screw in a member}
  buckling: {title: A screw as a column}
  thread: {title: A threaded length in a member, includes: [axis, buckling]}
  anchorage: {title: A threaded length that must hold, includes: [thread]}
  point_thread: {title: A thread at the point; its part supplies `penetration` and `protrusion`, includes: [anchorage]}
  head_bearing: {title: A head or washer that bears on a member, includes: [axis]}
  head_thread: {title: A thread in the member under the head; its part supplies `path`}
  embedment: {title: A member that a screw presses on sideways, includes: [axis, lateral_force]}
rules:
  axis:
    axis_angle: {input: true, title: Angle between screw axis and grain, symbol: alpha, unit: deg, min: 0, max: 90}
    grain_angle: {title: Least angle between screw axis and the grain of any layer, symbol: alpha, unit: deg}
    axis_angle_min: {title: Least angle between screw axis and grain, symbol: alpha_min, unit: deg}
    l_ef_min: {title: Least threaded length in the member, unit: mm}
    l_ef_lateral_min: {title: "Least threaded length for lateral load alone, at any angle", symbol: l_ef_v_min, unit: mm}
  buckling:
    N_pl_k: {title: Plastic axial capacity of the core, unit: N}
    N_ki_k: {title: Elastic buckling load, unit: N}
  thread:
    l_ef: {title: Threaded length in the member, unit: mm, when: is_wood, show: true}
    is_anchored: {title: The thread in this member counts, type: boolean}
    compression_covered: {title: The approval covers compression in this member, type: boolean}
    f_ax_k: {title: Withdrawal parameter, unit: N/mm^2, min: 1, max: 60, when: is_anchored, show: true}
    F_w_Rk: {title: Withdrawal capacity, unit: N, when: is_anchored, show: true}
    F_push_Rk: {title: Pushing-in capacity, unit: N, when: is_anchored and compression_covered}
    F_ki_Rk: {title: Buckling capacity in the timber, unit: N, when: is_anchored and compression_covered, show: true}
    K_ax_ser: {title: Axial slip modulus of the thread, unit: N/mm, when: is_anchored, show: true, topic: Slip}
  head_bearing:
    f_head_k: {title: Head pull-through parameter, unit: N/mm^2, min: 0, max: 60, when: is_wood, show: true}
    F_head_Rk: {title: Head pull-through capacity, unit: N, when: is_wood, show: true}
    head_thread_allowed: {title: The thread may hold the member in place of the head, type: boolean}
