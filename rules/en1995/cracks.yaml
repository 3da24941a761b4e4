# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Cracks in a member under shear
topic: Shear
rules:
  material:
    k_cr_timber:
      title: Factor for cracks in solid timber and glulam
      symbol: k_cr
      min: 0.3
      max: 1
      source: {clause: 6.1.7, equation: 6.13a}
      value: 0.67
