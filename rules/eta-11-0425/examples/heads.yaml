# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: connection
  service_class: 1
  load_duration: medium
  predrilled: false
  n: 4
  screw: {product: GoFix ZSS, d: 8, length: 180, steel: carbon, head: S, tip: SSS2}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
      a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: GL24h, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
      a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Head S at its upper limit
    origin: {kind: calculation, note: 'model-written: 12 * 15**2'}
    design: {screw: {product: GoFix X+, length: 195, tip: SBS2, d_h: 15}}
    expect: {verdict: pass, values: {head_side.F_head_Rk: 2700}}
  - title: Head S with the diameter of head T
    origin: {kind: calculation, note: 'model-written: 22 > 15'}
    design: {screw: {product: GoFix X+, length: 195, tip: SBS2, d_h: 22}}
    expect: {verdict: not_covered, checks: {screw.head_S_listed: not_covered}, withheld: [head_side.F_head_Rk]}
  - title: The larger head on a length that is listed with the smaller only
    origin: {kind: calculation, note: 'model-written: 14 > 12'}
    design: {screw: {product: L-GoFix MS, d: 6, length: 150, d_h: 14}}
    expect: {verdict: not_covered, checks: {screw.head_listed: not_covered}}
  - title: A narrow head bears with the thinnest listed shank
    origin: {kind: calculation, note: 'model-written: 6.5 > 1.8 * 3.6, so 12 * 6.5**2'}
    design: {screw: {product: GoFix ZS, d: 5, length: 120, d_s: 3.6}}
    expect: {values: {head_side.F_head_Rk: 507}}
  - title: A shank thinner than listed does not make a narrow head bear
    origin: {kind: calculation, note: 'model-written: 3.2 < 3.6'}
    design: {screw: {product: GoFix ZS, d: 5, length: 120, d_s: 3.2}}
    expect: {verdict: not_covered, checks: {head_side.shank_listed: not_covered}, withheld: [head_side.F_head_Rk]}
  - title: A thin core does not make a narrow head bear
    origin: {kind: calculation, note: 'model-written: 4 < 4.9'}
    design: {screw: {product: GoFix X+, length: 195, tip: SBS2, head: unknown, d_1: 4, d_s: 4}}
    expect: {verdict: not_covered, checks: {head_side.shank_listed: not_covered}, withheld: [head_side.F_head_Rk]}
  - title: A narrow head on a steel plate
    origin: {kind: calculation, note: 'model-written: 9.5 < 1.8 * 6.45'}
    design: {screw: {product: GoFix X+, length: 125, tip: SBS2, head: unknown}, head_side: {material: steel, thickness: 10}}
    without: [head_side]
    expect: {verdict: pass, warnings: [head_side.narrow_head_on_steel]}
  - title: Head S on a steel plate
    origin: {kind: calculation, note: 'model-written: 14 > 1.8 * 6.45'}
    design: {screw: {product: GoFix X+, length: 125, tip: SBS2}, head_side: {material: steel, thickness: 10}}
    without: [head_side]
    expect: {verdict: pass, warnings: []}
