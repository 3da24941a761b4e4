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
  - title: Longest listed thread
    origin: {kind: approval, note: "Annex A"}
    design: {screw.length: 100, head_side.thickness: 40}
    expect:
      values: {screw.thread_length: 57, screw.d_h: 15.1}
  - title: An intermediate length takes the shorter thread
    origin: {kind: approval, note: "Annex A"}
    design: {screw.length: 135, screw.head: washer}
    expect:
      values: {screw.thread_length: 70}
  - title: Design C has at most 65 mm of thread
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 6, screw.cutter: true}
    expect:
      verdict: pass
      values: {screw.thread_length: 65, screw.d_h: 11.6}
  - title: A thread longer than listed
    origin: {kind: approval, note: "Annex A: 80 mm at most"}
    design: {screw.thread_length: 90}
    expect:
      verdict: not_covered
  - title: A thread shorter than 4 d
    origin: {kind: approval, note: "clause 1"}
    design: {screw.thread_length: 30}
    expect:
      verdict: not_covered
      checks: {screw.thread_long_enough: not_covered}
  - title: A lost thread length is asked for
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 5, screw.length: 80, head_side.thickness: 30}
    expect:
      verdict: incomplete
      withheld: [screw.thread_length]
  - title: Double thread
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX double thread, screw.d: 4.5, screw.length: 80, screw.tip: CUT, head_side.thickness: 30}
    expect:
      values: {screw.thread_length: 49, screw.d_h: 8.8, screw.f_tens_k: 6400}
  - title: Stainless pan head of 7 mm
    origin: {kind: approval, note: "Annex A and clause 2.1"}
    design: {screw.d: 7, screw.steel: stainless, screw.head: pan, screw.length: 120, head_side.thickness: 30,
      head_side.width: 200, point_side.width: 200}
    expect:
      verdict: pass
      values: {screw.thread_length: 68, screw.d_h: 13.5, screw.f_tens_k: 10000, screw.f_tor_k: 8700}
  - title: The head of page A14 has no pull-through parameter
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 7, screw.steel: stainless, screw.head: other, screw.length: 120, screw.tip: CUT, screw.d_h: 13,
      head_side.thickness: 30}
    expect:
      verdict: not_covered
      withheld: [head_side.F_head_Rk]
  - title: Full thread 8 x 600
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: CUT,
      screw.length: 600, screw.d: 8, head_side.thickness: 30}
    expect:
      values: {screw.thread_length: 575}
  - title: Full thread 12 x 150
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: CUT,
      screw.length: 150, screw.d: 12, head_side.thickness: 30}
    expect:
      values: {screw.thread_length: 130}
  - title: Full thread 10 x 90
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: CUT,
      screw.length: 90, screw.d: 10, head_side.thickness: 30}
    expect:
      values: {screw.thread_length: 75}
  - title: A full thread of 8 mm beyond 400 mm needs the CUT tip
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.tip: standard,
      screw.length: 450}
    expect:
      verdict: not_covered
      checks: {screw.tip_in_scope: not_covered}
  - title: A screw whose page is lost needs its dimensions
    origin: {kind: approval, note: "clause 2.1"}
    design: {screw.product: SPAX other, screw.d: 3, screw.length: 50, head_side.thickness: 30}
    expect:
      verdict: incomplete
      values: {screw.f_tens_k: 2800}
  - title: A screw with dimensions from the data sheet
    origin: {kind: calculation, note: "model-written: 14 * 3 * 20; 21 * 6**2"}
    design: {screw.product: SPAX other, screw.d: 3, screw.length: 50, head_side.thickness: 30, screw.thread_length: 30,
      screw.d_h: 6, screw.d_s: 2.1, screw.d_1: 2}
    expect:
      values: {point_side.F_w_Rk: 840, head_side.F_head_Rk: 756, screw.M_y_Rk: 1565.9}
  - title: A core outside the range of clause 1
    origin: {kind: approval, note: "clause 1"}
    design: {screw.product: SPAX other, screw.d: 3, screw.length: 50, head_side.thickness: 30, screw.thread_length: 30,
      screw.d_h: 6, screw.d_s: 2.1, screw.d_1: 2.3}
    expect:
      verdict: not_covered
      checks: {screw.core_in_range: not_covered}
  - title: No stainless screw of 2.5 mm
    origin: {kind: approval, note: "clause 1"}
    design: {screw.product: SPAX other, screw.d: 2.5, screw.length: 50, head_side.thickness: 30, screw.steel: stainless}
    expect:
      verdict: not_covered
  - title: A lost thread is no longer than the longest of its diameter
    origin: {kind: approval, note: "Annex A: no thread of 8 mm exceeds 80 mm"}
    design: {screw.head: hexagon, screw.tip: CUT, screw.length: 130, screw.thread_length: 120}
    expect:
      verdict: not_covered
      values: {screw.thread_length_max: 80}
  - title: Design C also bounds a lost thread
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 5, screw.length: 80, screw.cutter: true, screw.thread_length: 68, head_side.thickness: 30}
    expect:
      verdict: not_covered
      checks: {screw.thread_listed: not_covered}
  - title: A thread from rows that ran together
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 5, screw.length: 70, screw.steel: stainless, head_side.thickness: 30}
    expect:
      values: {screw.thread_length: 41}
  - title: The widest washer head
    origin: {kind: calculation, note: "model-written: (16 - 0.5 * 8) * 24**2"}
    design: {screw.head: washer, screw.d_h: 24}
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 6912}
  - title: A head wider than listed
    origin: {kind: approval, note: "Annex A: 15.1 mm"}
    design: {screw.d_h: 22}
    expect:
      verdict: not_covered
      checks: {screw.head_listed: not_covered}
      withheld: [head_side.F_head_Rk]
  - title: No washer is listed for 5 mm
    origin: {kind: approval, note: "Annex A"}
    design: {screw.d: 5, screw.length: 120, screw.washer: standard, screw.d_washer: 30, screw.h_washer: 3}
    expect:
      verdict: not_covered
      checks: {screw.washer_listed: not_covered}
  - title: A long full thread of 8 mm has the CUT tip unless the design says otherwise
    origin: {kind: approval, note: "Annex A"}
    design: {screw.product: SPAX full thread, screw.head: hexagon_flange, screw.thread: full, screw.length: 450,
      point_side.thickness: 400}
    without: [screw.tip]
    expect:
      verdict: pass
  - title: A washer wider than listed
    origin: {kind: calculation, note: 'model-written: 32 against 25 mm'}
    design: {screw.washer: standard, screw.d_washer: 32}
    expect:
      verdict: not_covered
      checks: {screw.washer_as_listed: not_covered}
  - title: A core thicker than listed
    origin: {kind: calculation, note: 'model-written: 5.4 against 5 mm'}
    design: {screw.d_1: 5.4}
    expect:
      verdict: not_covered
      checks: {screw.core_listed: not_covered}
  - title: A shank far thinner than any core
    origin: {kind: calculation, note: 'model-written: 3 mm against 0.68 * 8'}
    design: {screw.product: SPAX other, screw.thread_length: 80, screw.d_h: 10, screw.d_s: 3}
    expect:
      verdict: not_covered
      checks: {screw.shank_listed: not_covered}
  - title: The thread may end at a cutter
    origin: {kind: calculation, note: 'model-written: design C has 65 of the 68 mm'}
    design: {screw.d: 6}
    expect:
      values: {screw.thread_length: 65}
  - title: A screw without a cutter has the listed thread
    origin: {kind: calculation, note: 'model-written: Annex A'}
    design: {screw.d: 6, screw.cutter: false}
    expect:
      values: {screw.thread_length: 68}
  - title: A full thread whose page is lost
    origin: {kind: calculation, note: 'model-written: only hexagon heads of 10 mm are legible'}
    design: {screw.product: SPAX full thread, screw.d: 10, screw.thread: full}
    expect:
      verdict: not_covered
      warnings: [screw.page_lost]
  - title: A thin screw in CLT
    origin: {kind: calculation, note: 'model-written: clause 4.2.2 asks 6 mm'}
    design: {screw.d: 5, screw.length: 120, screw.head: washer,
      point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face}
    expect:
      checks: {point_side.clt_diameter: not_covered}
  - title: The edge of thin CLT
    origin: {kind: calculation, note: 'model-written: 70 mm against 10 d'}
    design: {n: 2, point_side.width: 70, point_side.a4_c: 35,
      point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge}
    expect:
      checks: {point_side.clt_edge_width: fail}
  - title: Dense fibreboard
    origin: {kind: calculation, note: 'model-written: clause 1 asks 650 kg/m³'}
    design: {head_side.material: HB.LA, head_side.rho_k: 900, head_side.thickness: 12}
    expect:
      checks: {head_side.fibreboard_density: pass}
  - title: A head from a data sheet of 3 d
    origin: {kind: calculation, note: 'model-written: 13 * 18**2'}
    design: {screw: {product: SPAX other, d: 6, head: washer, thread_length: 68, d_h: 18}}
    expect: {verdict: pass, values: {head_side.F_head_Rk: 4212}}
  - title: A foreign washer given as the head
    origin: {kind: calculation, note: 'model-written: 32 mm against 3 * 6'}
    design: {screw: {product: SPAX other, d: 6, thread_length: 68, d_h: 32}}
    expect: {verdict: not_covered, checks: {screw.head_listed: not_covered}, withheld: [head_side.F_head_Rk]}
  - title: The head given as thread
    origin: {kind: approval, note: "Annex A: a countersunk head of an 8 mm screw is up to 4.4 mm high"}
    design: {screw: {product: SPAX other, thread: full, thread_length: 180, d_h: 15.1}}
    expect: {verdict: not_covered, checks: {screw.thread_ends_at_head: not_covered}, withheld: [head_side.l_ef]}
  - title: The core given as the wire
    origin: {kind: calculation, note: 'model-written: the head of 10 mm exceeds 1.8 * 5, but not 1.8 * 5.7'}
    design: {screw: {product: SPAX full thread, head: hexagon, thread: full, tip: CUT, length: 120, d_s: 5},
      head_side: {material: OSB/3, thickness: 22}}
    without: [head_side]
    expect: {verdict: not_covered, checks: {screw.shank_listed: not_covered}, withheld: [head_side.F_head_Rk]}
  - title: A rod is no thinner under its head than its core
    origin: {kind: approval, note: "Annex A: the core is 12 mm, and a head of 21 mm is less than 1.8 times that"}
    design: {predrilled: true, screw: {product: SPAX threaded rod, d: 16, length: 200, steel: carbon, head: hexagon,
      thread_length: 190, d_h: 21, d_s: 11}}
    without: [screw]
    expect: {values: {screw.d_s_least: 12}, checks: {screw.shank_listed: not_covered}, withheld: [head_side.F_head_Rk]}
