# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Slip moduli of a joint
topic: Slip
rules:
  joint:
    K_u:
      title: Lateral slip modulus for the ultimate limit state
      unit: N/mm
      show: true
      source: {clause: 2.2.2, equation: "2.1"}
      value: 2 / 3 * K_ser
    K_ax_ser:
      title: Axial slip modulus of one screw
      unit: N/mm
      show: true
      source: {clause: "7.1"}
      cases:
        - {when: head_side.is_steel, value: point_side.K_ax_ser}
        - {when: head_side.is_anchored, value: 1 / (1 / head_side.K_ax_ser + 1 / point_side.K_ax_ser)}
        - {not_covered: No slip modulus is given for a head that bears on timber}
    K_ax_u:
      title: Axial slip modulus for the ultimate limit state
      unit: N/mm
      show: true
      source: {clause: 2.2.2, equation: "2.1"}
      value: 2 / 3 * K_ax_ser
