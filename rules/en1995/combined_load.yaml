# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Screws under axial and lateral load together
topic: Verification
groups:
  combined_load: {title: Screws under axial and lateral load together}
rules:
  combined_load:
    # Supplied by the group that brings the loads
    eta_ax: {title: Axial load over axial capacity, topic: Verification}
    eta_v: {title: Lateral load over lateral capacity, topic: Verification}
    eta_combined:
      title: Sum of the squared ratios
      symbol: eta_ax_v
      source: {clause: 8.7.3, equation: "8.28"}
      value: eta_ax**2 + eta_v**2
