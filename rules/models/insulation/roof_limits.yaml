# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof_limits
title: The usual limits on a roof with insulation on its rafters
topic: Geometry
rules:
  roof:
    t_insulation_max: {title: Greatest thickness of the insulation, symbol: t_HI_max, unit: mm}
    insulation_thickness:
      title: The insulation must be no thicker than the approval allows
      covers: insulation.thickness <= t_insulation_max
    greatest_spacing:
      title: The screws are at most 1.75 m apart
      topic: Spacing and distances
      provided: screw_spacing
      at_most: 1.75 m
    one_sequence:
      title: The screws must be driven through batten and insulation without pre-drilling
      covers: not predrilled
  bedded_roof:
    insulation_strength:
      title: The insulation bears at least 0.05 N/mm² at 10 % deformation
      topic: Insulation
      covers: insulation.sigma_10 >= 0.05
  parallel_roof:
    greatest_added_spacing:
      title: The screws added against suction are at most 1.75 m apart
      when: has_added_screws
      topic: Spacing and distances
      provided: suction_screw_spacing
      at_most: 1.75 m
