# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-12/0114
  application: connection
  service_class: 1
  load_duration: medium
  predrilled: false
  n: 4
  screw: {product: SPAX, d: 8, length: 180, steel: carbon, head: countersunk, tip: 4CUT, thread: partial}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120,
    a2: 48, a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Timber to timber
    origin: {kind: calculation, note: "model-written: eq. 8.6 and clause 2.1"}
    design: {screw.thread_length: 80}
    expect:
      verdict: pass
      values: {screw.M_y_Rk: 20057, screw.f_tens_k: 17000, point_side.l_ef: 80, point_side.f_h_k: 15.38,
        point_side.F_w_Rk: 7680, head_side.f_h_k: 15.38, head_side.F_head_Rk: 2713.3, F_ax_Rk: 2713.3, F_v_Rk: 3233.2,
        F_ax_Rd: 1669.7, F_v_Rd: 1989.7, group.F_ax_Rd: 5814.4}
  - title: Stainless screw under steel, where the steel governs
    origin: {kind: calculation, note: "model-written: eq. 8.10 and clause 2.1"}
    design: {tight_holes: true,
      load_duration: instantaneous, screw.d: 5, screw.length: 120, screw.steel: stainless,
      screw.thread_length: 69, head_side.material: steel, head_side.thickness: 5, point_side.material: GL24h,
      point_side.a1: 75, point_side.a2: 30, point_side.a3_t: 90, point_side.a4_c: 30}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1,
      head_side.a2, head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      values: {screw.M_y_Rk: 3939.8, screw.f_tens_k: 4900, point_side.l_ef: 69, point_side.f_h_k: 19.48,
        point_side.F_w_Rk: 5212.7, F_ax_Rk: 4900, F_v_Rk: 2649.8, F_ax_Rd: 3920, F_v_Rd: 2242.1, group.F_ax_Rd: 13650,
        group.F_v_Rd: 8968.4}
      modes: {F_ax_Rd: tension}
  - title: Washer head of 18 mm
    origin: {kind: calculation, note: "model-written: 13 * 18**2"}
    design: {screw.head: washer}
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 4212, F_v_Rk: 3607.9}
  - title: Pan head below 16 mm
    origin: {kind: calculation, note: "model-written: (29 - 15.5) * 15.5**2"}
    design: {screw.head: pan}
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 3243.4}
  - title: Countersunk head of 10 mm screws
    origin: {kind: calculation, note: "model-written: (11 - 0.2 * 2.6) * 18.6**2; 11.5 * 10 * 80"}
    design: {screw.d: 10}
    expect:
      values: {head_side.F_head_Rk: 3625.7, point_side.F_w_Rk: 9200, screw.f_tens_k: 28000, screw.f_tor_k: 40000}
  - title: A washer lifts the screw
    origin: {kind: calculation, note: "model-written: (16 - 0.5 * 9) * 25**2"}
    design: {screw.washer: standard, screw.length: 150}
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 7187.5, point_side.l_ef: 65}
  - title: A washer of 40 mm counts as 32
    origin: {kind: calculation, note: "model-written: 8 * 32**2"}
    design: {screw.product: SPAX other, screw.d: 12, screw.washer: standard, screw.thread_length: 80}
    expect:
      values: {head_side.F_head_Rk: 8192, point_side.F_w_Rk: 10560}
  - title: Hexagon head with flange, 12 mm
    origin: {kind: calculation, note: "model-written: (16 - 0.5 * 8.7) * 24.7**2; 11 * 12 * 100"}
    design: {screw.d: 12, screw.head: hexagon_flange, screw.tip: CUT}
    expect:
      values: {head_side.F_head_Rk: 7107.5, point_side.F_w_Rk: 13200, screw.M_y_Rk: 57559}
  - title: A hexagon head of 10 mm is not wider than 1.8 shanks
    origin: {kind: calculation, note: "model-written: 10 < 1.8 * 5.7"}
    design: {screw.head: hexagon, screw.tip: CUT}
    expect:
      verdict: fail
      values: {head_side.F_head_Rk: 0, F_v_Rk: 2554.9}
  - title: Thread at 15 degrees in glulam
    origin: {kind: calculation, note: "model-written: withdrawal by clause 2.1"}
    design: {inclination: 90,
      point_side.axis_angle: 15, point_side.material: GL24h}
    expect:
      values: {point_side.F_w_Rk: 6985.1}
  - title: OSB of 15 mm
    origin: {kind: calculation, note: "model-written: 8 * 15.1**2 * (380 / 350)**0.8"}
    design: {head_side.material: OSB/3, head_side.thickness: 15, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1,
      head_side.a2, head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 1948.1}
  - title: OSB of 10 mm
    origin: {kind: approval, note: "clause 2.1: 400 N"}
    design: {head_side.material: OSB/3, head_side.thickness: 10, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1,
      head_side.a2, head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 400}
  - title: OSB of 22 mm
    origin: {kind: calculation, note: "model-written: 11.9 * 15.1**2 * (380 / 350)**0.8"}
    design: {head_side.material: OSB/3, head_side.thickness: 22, screw.length: 140}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1,
      head_side.a2, head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 2897.8}
  - title: The thread under the head holds more than the head
    origin: {kind: calculation, note: "model-written: 12 * 8 * 65; slip of 65 and 120 mm in series"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: CUT,
      screw.length: 200}
    expect:
      verdict: pass
      values: {head_side.l_ef: 65, F_ax_Rk: 6240, K_ax_ser: 3522.4}
  - title: A cylinder head holds by its thread alone
    origin: {kind: calculation, note: "model-written: 12 * 6 * 65"}
    design: {screw.product: SPAX full thread, screw.head: cylinder, screw.thread: full, screw.tip: CUT,
      screw.length: 200, screw.d: 6}
    expect:
      verdict: pass
      values: {F_ax_Rk: 4680}
      withheld: [head_side.F_head_Rk]
  - title: Compression under steel
    origin: {kind: calculation, note: "model-written: buckling of a 5 mm core; 12 * 8 * (185 - 52), as 52 mm of the point protrude"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: CUT,
      screw.length: 200, head_side.material: steel, head_side.thickness: 8, loads.F_ax_Ed: -5000}
    without: [head_side.species, head_side.axis_angle, head_side.load_angle, head_side.per_row, head_side.a1,
      head_side.a2, head_side.a3_t, head_side.a3_c, head_side.a4_t, head_side.a4_c]
    expect:
      verdict: pass
      values: {point_side.F_ki_Rk: 12028, F_ax_Rd: 7857.2}
  - title: Stainless screw in compression in CLT
    origin: {kind: calculation, note: "model-written: buckling of a 4 mm core with 500 N/mm²"}
    design: {screw.product: SPAX full thread, screw.head: pan, screw.thread: full, screw.tip: CUT, screw.length: 200,
      screw.d: 6, screw.steel: stainless, point_side.material: CLT, point_side.rho_k: 350, loads.F_ax_Ed: -2000,
      point_side.surface: face}
    expect:
      verdict: pass
      values: {point_side.F_ki_Rk: 4801.1, F_ax_Rk: 4680}
  - title: A partial thread takes no compression
    origin: {kind: approval, note: "clause 2.1"}
    design: {loads.F_ax_Ed: -500}
    expect:
      verdict: not_covered
  - title: A rod counts up to 1000 mm
    origin: {kind: calculation, note: "model-written: 10 * 16 * 1000; 780 * 16**0.2 * 1000**0.4"}
    design: {screw.product: SPAX threaded rod, screw.d: 16, screw.head: none, screw.thread: full, screw.tip: standard,
      screw.length: 1600, predrilled: true, head_side.thickness: 400, point_side.thickness: 1300, loads.F_v_Ed: 0,
      head_side.a1: 160, head_side.a2: 80, head_side.a3_t: 200, head_side.a4_c: 60, point_side.a1: 160,
      point_side.a2: 80, point_side.a3_t: 200, point_side.a4_c: 60}
    expect:
      verdict: pass
      values: {point_side.F_w_Rk: 160000, point_side.K_ax_ser: 21524, F_ax_Rk: 63000, F_ax_Rd: 39385,
        screw.M_y_Rk: 140000, point_side.d_drill: 13}
  - title: A rod in compression
    origin: {kind: calculation, note: "model-written: buckling of a 12 mm core with 500 N/mm²"}
    design: {screw.product: SPAX threaded rod, screw.d: 16, screw.head: none, screw.thread: full, screw.tip: standard,
      screw.length: 1600, predrilled: true, head_side.thickness: 400, point_side.thickness: 1300, loads.F_v_Ed: 0,
      head_side.a1: 160, head_side.a2: 80, head_side.a3_t: 200, head_side.a4_c: 60, point_side.a1: 160,
      point_side.a2: 80, point_side.a3_t: 200, point_side.a4_c: 60, point_side.material: GL24h, loads.F_ax_Ed: -20000}
    expect:
      verdict: pass
      values: {point_side.F_push_Rk: 160000, F_ax_Rk: 45133}
  - title: Pre-drilled holes
    origin: {kind: calculation, note: "model-written: 0.082 * 0.92 * 350"}
    design: {predrilled: true}
    expect:
      verdict: pass
      values: {point_side.f_h_k: 26.404, point_side.d_drill: 5, point_side.a1_min: 40}
  - title: A screw inclined in the face of CLT
    origin: {kind: calculation, note: "model-written: 2/3 of eq. 8.6 with the depths perpendicular to the face"}
    design: {inclination: 60,
      point_side.material: CLT, point_side.rho_k: 350, head_side.axis_angle: 60, point_side.axis_angle: 60,
      point_side.surface: face, head_side.load_angle: 90, point_side.load_angle: 90}
    expect:
      verdict: pass
      values: {F_v_Rk: 2094.9}
  - title: In the face of CLT the force may not act along the lean of the screws
    origin: {kind: approval, note: "clause 2.1: the force is perpendicular to the screw and parallel to the face"}
    design: {inclination: 60, head_side.axis_angle: 60, point_side: {material: CLT, rho_k: 350, surface: face, axis_angle: 60}}
    expect: {verdict: not_covered, checks: {point_side.clt_force_in_face: not_covered}, withheld: [F_v_Rk]}
  - title: No lateral capacity below 45 degrees to the face of CLT
    origin: {kind: approval, note: "clause 2.1"}
    design: {inclination: 40,
      point_side.material: CLT, point_side.rho_k: 350, point_side.axis_angle: 40, point_side.surface: face,
      point_side.load_angle: 90}
    expect:
      verdict: not_covered
      withheld: [F_v_Rk]
  - title: Edge of CLT
    origin: {kind: calculation, note: "model-written: 20 / sqrt(8); 10 d; 12 d"}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge, point_side.width: 144}
    expect:
      verdict: pass
      values: {point_side.f_h_k: 7.0711, point_side.a1_min: 80, point_side.a3_t_min: 96}
  - title: A head on LVL counts 380 kg/m³
    origin: {kind: calculation, note: "model-written: 11.9 * 15.1**2 * (380 / 350)**0.8"}
    design: {head_side.material: LVL, head_side.rho_k: 480}
    expect:
      values: {head_side.F_head_Rk: 2897.8}
  - title: A head on LVL of 20 mm
    origin: {kind: calculation, note: "model-written: 8 * 9.7**2 * (380 / 350)**0.8"}
    design: {head_side.material: LVL, head_side.rho_k: 480, head_side.thickness: 20, predrilled: true, screw.d: 5,
      screw.length: 120}
    expect:
      values: {head_side.F_head_Rk: 803.91}
  - title: A head on LVL under 12 mm
    origin: {kind: approval, note: "clause 2.1"}
    design: {head_side.material: LVL, head_side.rho_k: 480, head_side.thickness: 11, predrilled: true}
    expect:
      verdict: fail
      values: {head_side.F_head_Rk: 400}
  - title: A cylinder head that nothing holds still carries lateral load
    origin: {kind: calculation, note: "model-written: eq. 8.6 with no rope effect"}
    design: {screw.product: SPAX other, screw.head: cylinder, screw.thread_length: 80, loads.F_ax_Ed: 0}
    expect:
      verdict: pass
      values: {F_v_Rk: 2554.9}
  - title: A floor on a CLT wall takes lateral load in end grain
    origin: {kind: calculation, note: 'model-written: eq. 8.6 with 20 / sqrt(8) and no rope effect'}
    design: {inclination: 90, loads.F_ax_Ed: 0, n: 2, point_side.material: CLT, point_side.rho_k: 350,
      point_side.surface: edge, point_side.width: 120, point_side.axis_angle: 0, point_side.a1: 200,
      head_side.a1: 200}
    expect:
      verdict: pass
      values: {F_v_Rk: 2027.7}
      withheld: [F_ax_Rk]
  - title: The same joint takes no axial load
    origin: {kind: calculation, note: 'model-written: the limits for withdrawal bind'}
    design: {inclination: 90, loads.F_ax_Ed: 300, n: 2, point_side.material: CLT, point_side.rho_k: 350,
      point_side.surface: edge, point_side.width: 120, point_side.axis_angle: 0, point_side.a1: 200,
      head_side.a1: 200}
    expect:
      verdict: not_covered
  - title: A solid wood panel under lateral load
    origin: {kind: calculation, note: 'model-written: 0.082 * 420 * 8**-0.3, and mode d of eq. 8.6 with 2898 / 4 for the rope'}
    design: {screw.length: 140, head_side: {material: solid wood panel, thickness: 27, rho_k: 420, k_mod: 0.8, load_angle: 0}}
    without: [head_side]
    expect:
      verdict: pass
      values: {head_side.f_h_k: 18.456, F_v_Rk: 2735.3}
  - title: A screw that lies flat in a solid wood panel is pointed out, as in timber
    origin: {kind: calculation, note: 'model-written: 30 degrees is less than 45'}
    design: {inclination: 30, screw.length: 140,
      head_side: {material: solid wood panel, thickness: 27, rho_k: 420, k_mod: 0.8, load_angle: 0}}
    without: [head_side]
    expect:
      warnings: [head_side.embedment_near_grain]
