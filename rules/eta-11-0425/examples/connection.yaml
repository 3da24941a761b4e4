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
  - title: Timber to timber
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    expect:
      verdict: pass
      values: {screw.M_y_Rk: 20057.0, screw.f_tens_k: 20000.0, point_side.l_ef: 100.0, point_side.f_h_k: 16.918, point_side.F_w_Rk: 9583.6,
          head_side.f_h_k: 15.38, head_side.F_head_Rk: 2385.7, F_ax_Rk: 2385.7, F_v_Rk: 3211.5, F_ax_Rd: 1468.1,
          F_v_Rd: 1976.3, group.F_ax_Rd: 5112.3}
  - title: Point at 20 degrees to the grain
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    design: {inclination: 90,
      screw.d: 6, screw.length: 200, head_side.a1: 90, head_side.a2: 36, head_side.a3_t: 108, head_side.a4_c: 36,
        point_side.material: C24, point_side.thickness: 400, point_side.axis_angle: 20, point_side.a1: 90, point_side.a2: 36,
        point_side.a3_t: 108, point_side.a4_c: 36}
    expect:
      values: {screw.M_y_Rk: 9493.7, screw.f_tens_k: 11000.0, point_side.l_ef: 70.0, point_side.f_h_k: 7.2127, point_side.F_w_Rk: 2926.0,
          head_side.f_h_k: 16.766, head_side.F_head_Rk: 1587.0, F_ax_Rk: 1587.0, F_v_Rk: 1629.5, F_ax_Rd: 976.62,
          F_v_Rd: 1002.8, group.F_ax_Rd: 3400.8}
  - title: Full thread under a thick plate
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    design: {tight_holes: true,
      screw.product: GoFix XB, screw.length: 195, screw.tip: B, head_side.material: steel, head_side.thickness: 10,
        point_side.thickness: 240}
    without: [screw.steel, head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1, head_side.a2,
  head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      values: {screw.M_y_Rk: 25000.0, screw.f_tens_k: 25000.0, point_side.l_ef: 185.0, point_side.f_h_k: 16.918, point_side.F_w_Rk: 14375.0,
          F_ax_Rk: 14375.0, F_v_Rk: 7824.6, F_ax_Rd: 8846.4, F_v_Rd: 4815.1, group.F_ax_Rd: 30805.0}
  - title: Overloaded
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    design: {loads.F_v_Ed: 12 kN, loads.F_ax_Ed: 0}
    expect:
      verdict: fail
      values: {screw.M_y_Rk: 20057.0, screw.f_tens_k: 20000.0, point_side.l_ef: 100.0, point_side.f_h_k: 16.918, point_side.F_w_Rk: 9583.6,
          head_side.f_h_k: 15.38, head_side.F_head_Rk: 2385.7, F_ax_Rk: 2385.7, F_v_Rk: 3211.5, F_ax_Rd: 1468.1,
          F_v_Rd: 1976.3, group.F_ax_Rd: 5112.3}
  - title: No loads given
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    without: [loads.F_v_Ed, loads.F_ax_Ed]
    expect:
      verdict: incomplete
      values: {screw.M_y_Rk: 20057.0, screw.f_tens_k: 20000.0, point_side.l_ef: 100.0, point_side.f_h_k: 16.918, point_side.F_w_Rk: 9583.6,
          head_side.f_h_k: 15.38, head_side.F_head_Rk: 2385.7, F_ax_Rk: 2385.7, F_v_Rk: 3211.5, F_ax_Rd: 1468.1,
          F_v_Rd: 1976.3, group.F_ax_Rd: 5112.3}
  - title: Tip B below 30 degrees
    origin: {kind: calculation, note: 'model-written: clause 3.9 with EN 1995-1-1, section 8'}
    design: {screw.product: GoFix XB, screw.length: 195, screw.tip: B, head_side.material: steel, head_side.thickness: 10,
        point_side.thickness: 240, point_side.axis_angle: 20}
    without: [screw.steel, head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1, head_side.a2,
  head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      verdict: not_covered
  - title: Pre-drilled
    origin: {kind: calculation, note: 'model-written: 0.082 * 0.92 * 350; the hole is the least core'}
    design: {predrilled: true}
    expect:
      values: {head_side.f_h_k: 26.404, point_side.d_drill: 5.1}
  - title: Head F
    origin: {kind: calculation, note: 'model-written: 10 * 14.1**2'}
    design: {screw.head: F}
    expect:
      values: {head_side.F_head_Rk: 1988.1}
  - title: No head letter
    origin: {kind: calculation, note: 'model-written: 10 * 11**2, with the smaller head'}
    design: {screw.d: 6}
    without: [screw.head]
    expect:
      values: {head_side.F_head_Rk: 1210.0}
  - title: A washer lifts the screw and adds nothing
    origin: {kind: calculation, note: 'model-written: l_ef = 180 - 5.7 - 80; 12 * 14.1**2'}
    design: {screw.washer: standard}
    expect:
      values: {point_side.l_ef: 94.3, head_side.F_head_Rk: 2385.7}
  - title: No washer for this head
    origin: {kind: calculation, note: 'model-written: Annex A has washers for heads S and F'}
    design: {screw.washer: standard, screw.head: T}
    expect:
      verdict: not_covered
  - title: A head narrower than 1.8 shanks
    origin: {kind: calculation, note: 'model-written: 6.5 < 1.8 * 3.8'}
    design: {screw.product: GoFix ZS, screw.d: 5, screw.length: 120}
    expect:
      values: {head_side.F_head_Rk: 0, point_side.F_w_Rk: 2611.7}
      verdict: fail
  - title: OSB of 15 mm
    origin: {kind: calculation, note: 'model-written: 8 * 14.1**2 * (380/350)**0.8'}
    design: {head_side.material: OSB/3, head_side.thickness: 15, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1, head_side.a2, head_side.a3_t,
  head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      values: {head_side.F_head_Rk: 1698.6}
  - title: OSB of 10 mm
    origin: {kind: calculation, note: 'model-written: the limit of 400 N'}
    design: {head_side.material: OSB/3, head_side.thickness: 10, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1, head_side.a2, head_side.a3_t,
  head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      values: {head_side.F_head_Rk: 400}
  - title: Hardboard of 22 mm
    origin: {kind: calculation, note: 'model-written: 12 * 14.1**2 * (380/350)**0.8'}
    design: {head_side.material: HB.HLA, head_side.rho_k: 900, head_side.thickness: 22, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1, head_side.a2, head_side.a3_t,
  head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      values: {head_side.F_head_Rk: 2548.0}
  - title: Edge of CLT
    origin: {kind: calculation, note: 'model-written: 20 * 8**-0.5; 10 d and 12 d'}
    design: {inclination: 90,
      point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge, point_side.width: 120, point_side.axis_angle: 30}
    expect:
      values: {point_side.f_h_k: 7.0711, point_side.F_w_Rk: 6808.0, point_side.a1_min: 80, point_side.a3_t_min: 96}
  - title: Face of CLT
    origin: {kind: calculation, note: 'model-written: 4 d, 2.5 d and 6 d'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face}
    expect:
      values: {point_side.a1_min: 32, point_side.a2_min: 20, point_side.a3_t_min: 48}
  - title: End grain
    origin: {kind: calculation, note: 'model-written: 0.3 * 11.1 * 8 * 165 * 1.1**0.8'}
    design: {screw.product: GoFix SS, screw.d: 8, screw.length: 245, screw.tip: S, point_side.axis_angle: 0, point_side.thickness: 400}
    expect:
      values: {point_side.F_w_Rk: 4743.9, point_side.f_h_k: 6.7672, point_side.l_ef_min: 160}
  - title: Full thread in tension
    origin: {kind: calculation, note: 'model-written: the head governs, 12 * 14**2; 780 * 8**0.2 * 140**0.4'}
    design: {screw.product: GoFix XB, screw.d: 8, screw.length: 245, screw.tip: B}
    expect:
      values: {F_ax_Rk: 2352.0, point_side.K_ax_ser: 8534.2}
  - title: Full thread in compression
    origin: {kind: calculation, note: 'model-written: 9 * 8 * (80 - 7.5) out of the head side, and the buckling curve with a core of 5 mm'}
    design: {screw.product: GoFix XB, screw.d: 8, screw.length: 245, screw.tip: B, loads.F_ax_Ed: -3000}
    expect:
      values: {F_ax_Rk: 5220, point_side.F_ki_Rk: 12217.0, head_side.F_ki_Rk: 11964.0}
  - title: A cylinder head of 12.5 mm on the shank of 10 mm screws
    origin: {kind: calculation, note: 'model-written: 12.5 < 1.8 * 7.85'}
    design: {screw.product: GoFix X+, screw.d: 10, screw.length: 220, screw.tip: SBS2, screw.head: X}
    expect:
      values: {head_side.F_head_Rk: 0}
  - title: The same head with the shank given
    origin: {kind: calculation, note: 'model-written: 12 * 12.5**2'}
    design: {screw.product: GoFix X+, screw.d: 10, screw.length: 220, screw.tip: SBS2, screw.head: X, screw.d_s: 6.9}
    expect:
      values: {head_side.F_head_Rk: 1875}
  - title: L-GoFix MS with the letter of another head
    origin: {kind: calculation, note: 'model-written: 10 * 17.5**2'}
    design: {screw.product: L-GoFix MS}
    expect:
      values: {head_side.F_head_Rk: 3062.5}
  - title: LVL under the head
    origin: {kind: calculation, note: 'model-written: 12 * 14.1**2 * (380/350)**0.8'}
    design: {head_side.material: LVL, head_side.rho_k: 480}
    expect:
      values: {head_side.F_head_Rk: 2548.0}
  - title: A washer on an inclined screw needs a seat
    origin: {kind: calculation, note: 'model-written: at 60 degrees it touches the wood at one point'}
    design: {screw.washer: standard, inclination: 60, head_side.axis_angle: 60, point_side.axis_angle: 60}
    expect:
      warnings: [head_side.tilted_washer]
