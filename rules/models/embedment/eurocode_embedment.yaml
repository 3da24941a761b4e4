# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: eurocode_embedment
title: Embedment in timber where the approval only points to Eurocode 5
topic: Lateral capacity
rules:
  embedment:
    k_90:
      title: Ratio of embedment along and across the grain
      empirical: true
      source: {document: EN 1995-1-1, clause: 8.5.1.1, equation: "8.33"}
      cases:
        - {when: "family in ['lvl', 'beech_lvl']", value: 1.30 + 0.015 * screw.d_ef}
        - {when: family == 'hardwood', value: 0.90 + 0.015 * screw.d_ef}
        - {value: 1.35 + 0.015 * screw.d_ef}
    bolt_angle:
      title: Angle between the grain and a force that acts across the screw
      symbol: epsilon
      unit: deg
      source: {document: EN 1995-1-1, clause: 8.5.1.1, equation: "8.31"}
      value: max(load_angle, 90 - grain_angle)
    f_h_bolt:
      title: Embedment strength by the rule for bolts
      unit: N/mm^2
      empirical: true
      source: {document: EN 1995-1-1, clause: 8.5.1.1, equation: 8.31 and 8.32}
      value: 0.082 * (1 - 0.01 * screw.d_ef) * rho_k / (k_90 * sin(bolt_angle)**2 + cos(bolt_angle)**2)
    f_h_timber:
      source: {document: EN 1995-1-1, clause: 8.7.1}
      cases:
        - {when: screw.d <= 6, value: f_h_nail}
        - {when: embedment_rule == 'bolt', value: f_h_bolt}
        - least:
            nail: {title: Rule for nails, value: f_h_nail}
            bolt: {title: Rule for bolts, value: f_h_bolt}
          reading:
            kind: conservative
            printed: Above 6 mm, clause 8.7.1 leads to the rule for bolts, which presumes a drilled hole
            encoded: Above 6 mm, embedment is the lower of the nail and bolt rules; set embedment_rule to bolt to use the bolt rule
            why: The bolt rule gives up to 70 % more than approvals that state a value for undrilled timber
    embedment_angle:
      when: is_timber and grain_angle < 90 and known(f_h_k)
      note: Eurocode 5's embedment strength hardly changes for a screw that is not perpendicular to the grain
  joined_member:
    embedment_near_grain:
      when: >-
        (is_timber or family == 'solid_wood_panel') and not axial_only and grain_angle < 45
        and not (family == 'clt' and in_edge)
      warning: >-
        The screw lies at less than 45 degrees to the grain. This approval does not lower the embedment strength for that,
        where others lower it by 43 to 60 %
