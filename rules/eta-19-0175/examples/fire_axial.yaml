# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: fire
  service_class: 1
  t_req: 30
  loading: axial
  shielded: true
  n: 4
  screw: {product: PowerFast II, d: 6, length: 140, head: countersunk, thread: partial}
  head_side: {material: C24, species: spruce, thickness: 70, width: 240, axis_angle: 90, per_row: 2, a1: 80, a2: 40,
      a3_t: 115, a3_c: none, a4_t: 100, a4_c: 100}
  point_side: {material: GL24h, species: spruce, thickness: 200, width: 240, axis_angle: 90, per_row: 2, a1: 80, a2: 40,
      a3_t: 115, a3_c: none, a4_t: 100, a4_c: 100}
  cover: {a_1: 60, a_2: 120, a_3: 100}
  loads: {F_ax_fi_Ed: 1 kN}
examples:
  - title: Axial load with 15 mm of cover
    origin: {kind: calculation, note: "model-written: eq. 18, 20, 68 and 70"}
    design: {cover.a_1: 15}
    expect:
      verdict: fail
      values: {eta: 0, group.F_ax_fi_Rd: 0}
      withheld: [t_fi]
  - title: Axial load with 25 mm of cover
    origin: {kind: calculation, note: "model-written: eq. 18, 20, 68 and 70"}
    design: {cover.a_1: 25}
    expect:
      verdict: pass
      values: {eta: 0.28, group.F_ax_fi_Rd: 1853.1}
  - title: Axial load with 40 mm of cover
    origin: {kind: calculation, note: "model-written: eq. 18, 20, 68 and 70"}
    design: {cover.a_1: 40}
    expect:
      verdict: pass
      values: {eta: 0.65241, group.F_ax_fi_Rd: 4317.9}
  - title: Axial load with 60 mm of cover
    origin: {kind: calculation, note: "model-written: eq. 18, 20, 68 and 70"}
    expect:
      verdict: pass
      values: {eta: 1, group.F_ax_fi_Rd: 6618.4}
      warnings: []
  - title: Axial load without the further cover
    origin: {kind: calculation, note: "model-written: eq. 69"}
    design: {shielded: false, cover.a_1: 90}
    expect:
      verdict: not_covered
      checks: {cover_fits: not_covered, out_of_fire: not_covered}
  - title: Axial load for ninety minutes
    origin: {kind: calculation, note: "model-written: eq. 70: (0.56 * 100 - 0.36 * 90 + 7.32) / 41"}
    design: {t_req: 90, cover.a_1: 100, cover.a_2: 140, cover.a_3: 120}
    expect:
      values: {eta: 0.75415}
      warnings: [long_fire]
  - title: A cover although the points stand out
    origin: {kind: calculation, note: "model-written: 180 mm through 80 + 80 mm leave no cover"}
    design: {t_req: 60, screw.length: 180, screw.head: washer, head_side.thickness: 80, point_side.thickness: 80,
        cover.a_1: 90, cover.a_2: 130, cover.a_3: 110}
    expect:
      impossible: [point_side.point_cover_fits]
  - title: Too little timber beyond the points
    origin: {kind: calculation, note: "model-written: 70 + 60 + 20 mm against 140 mm"}
    design: {point_side.thickness: 140}
    expect:
      verdict: fail
      checks: {point_side.beyond_points: fail}
  - title: A cover greater than the edge distance
    origin: {kind: calculation, note: "model-written: 60 mm against 40 mm"}
    design: {point_side.a4_c: 40, point_side.a4_t: 160}
    expect:
      impossible: [point_side.side_cover_fits]
  - title: Plugs shorten the thread under the head
    origin:
      kind: calculation
      note: >-
        model-written: 46 - 20 - 7 + 3.5 mm of thread are less than 4 d, so the head holds
    design: {screw.length: 80, screw.thread: full, head_side.thickness: 46, predrilled: true, protection.kind: plugs,
        protection.plug_length: 20, cover.a_1: 20}
    expect:
      values: {head_side.l_ef: 22.5, F_t_Rk: 1810.1}
      checks: {protection.plugs_cover: pass}
  - title: Plugs shorter than the cover
    origin: {kind: calculation, note: "model-written: 5 mm over the heads against a_1 = 60 mm"}
    design: {protection.kind: plugs, protection.plug_length: 5}
    expect:
      verdict: fail
      checks: {protection.plugs_cover: fail}
  - title: Boards that shield the heads for five minutes
    origin: {kind: calculation, note: "model-written: 5 against 30 minutes"}
    design: {protection.kind: gypsum_A, protection.t_ch: 5}
    expect:
      warnings: [boards_char_early]
  - title: One row in the middle of a narrow beam
    origin: {kind: calculation, note: "model-written: eq. 69: 60 + 100 mm against 120 mm"}
    design: {n: 2, point_side.width: 120, point_side.a4_c: 60, point_side.a4_t: 60}
    expect:
      verdict: fail
      checks: {point_side.both_covers: fail, head_side.both_covers: pass}
  - title: The same beam without its width
    origin: {kind: calculation, note: "model-written: the other edge may be as near as the stated one"}
    design: {n: 2, point_side.a4_c: 60, point_side.a4_t: none}
    without: [point_side.width]
    expect:
      verdict: fail
      values: {point_side.b_exposed: 120}
  - title: A panel of CLT without edges
    origin: {kind: calculation, note: "model-written: eq. 69 has no edge to apply to"}
    design: {head_side: {material: CLT, rho_k: 350, surface: face, a4_c: none, a4_t: none}}
    without: [head_side.width]
    expect:
      verdict: pass
  - title: Screws that lean towards an edge
    origin: {kind: calculation, note: "model-written: in the head side, 70 mm of lean leave 80 - 35 mm of cover, not 60 mm"}
    design: {inclination: 45, screw.length: 200, head_side.a4_c: 80, head_side.a4_t: 120}
    expect:
      impossible: [head_side.side_cover_fits]
  - title: Washers that overlap
    origin: {kind: calculation, note: "model-written: washers of 21 mm in rows 15 mm apart"}
    design: {screw.washer: standard, head_side.thickness: 72, head_side.a2: 15, point_side.a2: 15}
    expect:
      verdict: fail
      checks: {point_side.heads_clear_across: fail}
  - title: Leaning screws that keep their cover
    origin: {kind: calculation, note: "model-written: 100 - 70 / 2 mm in the head side"}
    design: {inclination: 45, screw.length: 200}
    expect:
      values: {head_side.least_side_cover: 65}
      checks: {point_side.both_covers: pass}
