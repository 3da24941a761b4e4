# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: alternating_screws
title: Where the screws of the pairs stand
topic: Spacing and distances
rules:
  alternating_roof:
    pair_fits:
      title: The two heads of a pair must be closer than the pairs are
      possible: pair_distance < screw_spacing
      blame: pair_distance
    threads_fit:
      title: Neighbouring threads in the rafter cannot be further apart than half the spacing of the pairs
      possible: rafter.a1 <= screw_spacing / 2
      blame: rafter.a1
    head_spacing: {value: "min(pair_distance, screw_spacing - pair_distance)"}
    flatter_angle: {value: "min(tension.inclination, compression.inclination)"}

    # Across one gap between two heads the screws lean towards each other, and across the next one apart.
    wide_gap: {title: Greater distance between two heads, symbol: e_max, unit: mm, value: screw_spacing - head_spacing}
    run_points:
      title: Length of roof that two screws take up as they lean towards each other
      symbol: l_run
      unit: mm
      value: >-
        (tension_rafter.l_front + tension_rafter.penetration) * cos(tension.inclination)
        + (compression_rafter.l_front + compression_rafter.penetration) * cos(compression.inclination)
    run_centres:
      title: That length up to the centres of their threads
      symbol: l_run_CG
      unit: mm
      value: run_points - (tension_rafter.run_thread + compression_rafter.run_thread) / 2
    screws_clear:
      title: Screws that lean towards each other must not meet
      provided: wide_gap
      at_least: run_points + screw.d
    threads_agree:
      title: The threads in the rafter are given no further apart than the heads and the screws' lean allow
      when: wide_gap >= run_points + screw.d
      provided: rafter.a1
      at_most: wide_gap - run_centres
    threads_apart:
      title: Screws that lean apart leave the least spacing between their threads in the rafter
      when: rafter.a1 > head_spacing + run_centres
      provided: head_spacing + run_centres
      at_least: rafter.a1_min
