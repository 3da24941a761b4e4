# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The room that crossed pairs take when they lean across the grain
topic: Spacing and distances
rules:
  stated_layout:
    # The two screws cross in the joint plane, so their centres in a member lie a whole run apart.
    rows_span:
      replaces: EN 1995-1-1
      source: {clause: 8.3.1.2}
      cases:
        - {when: a_cross == none or not is_timber or run_across == 0, value: replaced}
        # Here a_cross lies along the grain.
        - {when: counts_pairs and axis_angle == 90 and not several_rows, value: run_across}
        - {when: counts_pairs and axis_angle == 90, value: (row_count - 1) * a2 + run_across}
        - {value: replaced + run_across}
