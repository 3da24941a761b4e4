# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Compressive strength along the grain
topic: Materials
tables:
  - name: compressive_strength
    group: beam_timber
    title: Compressive strength of solid timber
    source: {document: 'EN 338:2016', clause: Strength classes}
    by: {material: exact}
    gives: {f_c_0_k: N/mm^2}
    rows: [[C14, 16], [C16, 17], [C18, 18], [C20, 19], [C22, 20], [C24, 21], [C27, 22], [C30, 24], [C35, 25], [C40, 27],
      [C45, 29], [C50, 30],
      [T8, 16], [T9, 17], [T10, 17], [T11, 18], [T12, 19], [T13, 20], [T14, 21], [T14.5, 21], [T15, 21],
      [T16, 22], [T18, 23], [T21, 25], [T22, 26], [T24, 27], [T26, 28], [T27, 29], [T28, 29], [T30, 30],
      [D18, 18], [D24, 21], [D27, 22], [D30, 24], [D35, 25], [D40, 27], [D45, 29], [D50, 30], [D55, 32],
      [D60, 33], [D65, 35], [D70, 36], [D75, 37], [D80, 38]]
  - name: compressive_strength
    group: beam_timber
    title: Compressive strength of glulam
    source: {document: 'EN 14080:2013', clause: Strength classes}
    by: {material: exact}
    gives: {f_c_0_k: N/mm^2}
    rows: [[GL20h, 20], [GL22h, 22], [GL24h, 24], [GL26h, 26], [GL28h, 28], [GL30h, 30], [GL32h, 32],
      [GL20c, 18.5], [GL22c, 20], [GL24c, 21.5], [GL26c, 23.5], [GL28c, 24], [GL30c, 24.5], [GL32c, 24.5]]
  - name: compressive_strength
    group: beam_timber
    title: Materials whose compressive strength the design must give
    source: {document: EN 1995-1-1, clause: "3"}
    by: {material: exact}
    gives: {f_c_0_k: N/mm^2}
    rows: [[any, "?"]]
