# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  tight_holes: true
  screw: {product: BeFIX SK, d: 8, length: 180}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: A thin board fails in embedment
    origin: {kind: calculation, note: 'model-written: eq. 8.6 with eq. 8.20'}
    design: {screw.d: 6, head_side.material: plywood, head_side.rho_k: 400, head_side.thickness: 8}
    expect:
      values: {F_v_Rk: 1233.8, F_ax_Rk: 400}
      modes: {F_v_Rk: a}
  - title: A soft point side fails in embedment
    origin: {kind: calculation, note: 'model-written: eq. 8.6 (b): 2 * 40 * 8'}
    design: {screw.length: 120, given: {point_side.f_h_k: 2}}
    expect:
      values: {F_v_Rk: 640}
      modes: {F_v_Rk: b}
  - title: Two thin members
    origin: {kind: calculation, note: 'model-written: eq. 8.6'}
    design: {screw.length: 70, head_side.thickness: 35}
    expect:
      values: {F_v_Rk: 2312.5}
      modes: {F_v_Rk: c}
  - title: A thin head side
    origin: {kind: calculation, note: 'model-written: eq. 8.6'}
    design: {head_side.thickness: 40}
    expect:
      values: {F_v_Rk: 2741.4}
      modes: {F_v_Rk: d}
  - title: A short point side
    origin: {kind: calculation, note: 'model-written: eq. 8.6'}
    design: {screw.length: 120}
    expect:
      values: {F_v_Rk: 2741.4}
      modes: {F_v_Rk: e}
  - title: Without the rope effect
    origin: {kind: calculation, note: 'model-written: eq. 8.6'}
    design: {rope_effect: false}
    expect:
      values: {F_v_Rk: 2551.2}
      modes: {F_v_Rk: f}
  - title: No rope effect in compression
    origin: {kind: calculation, note: 'model-written: eq. 8.6'}
    design: {screw.product: BeFIX SKV, loads.F_ax_Ed: -300}
    expect:
      values: {F_v_Rk: 2551.2}
      modes: {F_v_Rk: f}
  - title: OSB on timber takes the mean k_mod
    origin: {kind: calculation, note: 'model-written: eq. 8.6 and 2.6; axial load takes the lower k_mod'}
    design: {head_side.material: OSB/3, head_side.thickness: 15}
    expect:
      values: {F_v_Rk: 2261.9, k_mod: 0.74833, F_v_Rd: 1302.1, F_ax_Rd: 1035.1, point_side.a1_min: 96}
      modes: {F_v_Rk: d}
  - title: Thin plate
    origin: {kind: calculation, note: 'model-written: eq. 8.9'}
    design: {head_side.material: steel, head_side.thickness: 4, screw.length: 130}
    expect:
      values: {F_v_Rk: 4311.2, point_side.a1_min: 96, point_side.a2_min: 40, K_ser: 5987.8, K_ax_ser: 6822.6,
        K_ax_u: 4548.4}
      modes: {F_v_Rk: b}
  - title: Thin plate, short screw
    origin: {kind: calculation, note: 'model-written: eq. 8.9'}
    design: {head_side.material: steel, head_side.thickness: 4, screw.length: 50}
    expect:
      values: {F_v_Rk: 2263.9}
      modes: {F_v_Rk: a}
  - title: Thick plate
    origin: {kind: calculation, note: 'model-written: eq. 8.10'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 130}
    expect:
      values: {F_v_Rk: 5368}
      modes: {F_v_Rk: e}
  - title: Thick plate, short screw
    origin: {kind: calculation, note: 'model-written: eq. 8.10'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 60}
    expect:
      values: {F_v_Rk: 4322.7}
      modes: {F_v_Rk: d}
  - title: Thick plate, very short screw
    origin: {kind: calculation, note: 'model-written: eq. 8.10'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 40}
    expect:
      values: {F_v_Rk: 3157.9}
      modes: {F_v_Rk: d}
  - title: A thick plate with wide holes counts as thin
    origin: {kind: calculation, note: 'model-written: eq. 8.9'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 130, tight_holes: false}
    expect:
      values: {F_v_Rk: 4311.2}
      modes: {F_v_Rk: b}
  - title: Holes count as wide unless the design says otherwise
    origin: {kind: calculation, note: 'model-written: eq. 8.9'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 130}
    without: [tight_holes]
    expect:
      values: {F_v_Rk: 4311.2}
  - title: Plate between thin and thick
    origin: {kind: calculation, note: 'model-written: a quarter of the way from eq. 8.9 to 8.10'}
    design: {head_side.material: steel, head_side.thickness: 5, screw.length: 130}
    expect:
      values: {F_v_Rk: 4575.4}
      modes: {F_v_Rk: interpolated}
  - title: Three timbers
    origin: {kind: calculation, note: 'model-written: eq. 8.7; two shear planes'}
    design: {screw.length: 260, middle.material: GL24h, middle.species: spruce, middle.thickness: 100, middle.axis_angle: 90,
      middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144, middle.a3_c: none,
      middle.a4_t: none, middle.a4_c: 48}
    expect:
      values: {F_v_Rk: 3140, group.F_v_Rd: 14949, K_ser: 2993.9}
      modes: {F_v_Rk: k}
  - title: Three timbers with thin sides
    origin: {kind: calculation, note: 'model-written: eq. 8.7'}
    design: {screw.length: 180, head_side.thickness: 40, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48}
    expect:
      values: {F_v_Rk: 2741.4}
      modes: {F_v_Rk: j}
  - title: Three timbers with a thin middle
    origin: {kind: calculation, note: 'model-written: eq. 8.7'}
    design: {screw.length: 200, middle.material: C24, middle.species: spruce, middle.thickness: 40, middle.axis_angle: 90,
      middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144, middle.a3_c: none,
      middle.a4_t: none, middle.a4_c: 48}
    expect:
      values: {F_v_Rk: 2460.8}
      modes: {F_v_Rk: h}
  - title: Three timbers with a soft side
    origin: {kind: calculation, note: 'model-written: eq. 8.7; the weaker side counts for both'}
    design: {screw.length: 180, head_side.thickness: 40, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48, given: {point_side.f_h_k: 2}}
    expect:
      values: {F_v_Rk: 640}
      modes: {F_v_Rk: g}
  - title: Steel in the middle
    origin: {kind: calculation, note: 'model-written: eq. 8.11'}
    design: {middle.material: steel, middle.thickness: 10}
    expect:
      values: {F_v_Rk: 4136.7, F_v_Rd: 2545.7, K_ser: 5987.8}
      modes: {F_v_Rk: h}
  - title: Steel in the middle of thinner timber
    origin: {kind: calculation, note: 'model-written: eq. 8.11'}
    design: {middle.material: steel, middle.thickness: 10, head_side.thickness: 50}
    expect:
      values: {F_v_Rk: 3625.4}
      modes: {F_v_Rk: g}
  - title: Steel in the middle of very thin timber
    origin: {kind: calculation, note: 'model-written: eq. 8.11'}
    design: {middle.material: steel, middle.thickness: 10, head_side.thickness: 30}
    expect:
      values: {F_v_Rk: 2928}
      modes: {F_v_Rk: g}
  - title: Steel in the middle of soft timber
    origin: {kind: calculation, note: 'model-written: 2 * 40 * 8'}
    design: {middle.material: steel, middle.thickness: 10, head_side.thickness: 40, given: {head_side.f_h_k: 2}}
    expect:
      values: {F_v_Rk: 640}
      modes: {F_v_Rk: f}
  - title: Thick plate on soft timber
    origin: {kind: calculation, note: 'model-written: 2 * 42 * 8'}
    design: {head_side.material: steel, head_side.thickness: 8, screw.length: 50, given: {point_side.f_h_k: 2}}
    expect:
      values: {F_v_Rk: 672}
      modes: {F_v_Rk: c}
  - title: Two thick outer plates
    origin: {kind: calculation, note: 'model-written: eq. 8.13 without rope effect'}
    design: {screw.length: 140, head_side.material: steel, head_side.thickness: 8, point_side.material: steel,
      point_side.thickness: 8, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48}
    expect:
      verdict: pass
      values: {F_v_Rk: 3608, F_v_Rd: 2220.3, K_ser: 5987.8}
      modes: {F_v_Rk: m}
      withheld: [F_ax_Rk]
  - title: Between two plates, the joint's k_mod cannot be raised
    origin: {kind: calculation, note: 'model-written: Table 3.1 gives at most 0.8 for a medium-term load'}
    design: {screw.length: 140, head_side.material: steel, head_side.thickness: 8, point_side.material: steel,
      point_side.thickness: 8, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48, given: {k_mod: 1.1}}
    expect:
      verdict: not_covered
      checks: {joint_k_mod_is_plausible: not_covered}
  - title: Two thin outer plates
    origin: {kind: calculation, note: 'model-written: eq. 8.12'}
    design: {screw.length: 130, head_side.material: steel, head_side.thickness: 4, point_side.material: steel,
      point_side.thickness: 4, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48}
    expect:
      values: {F_v_Rk: 2551.2}
      modes: {F_v_Rk: k}
  - title: Two thick outer plates on soft timber
    origin: {kind: calculation, note: 'model-written: 0.5 * 5 * 100 * 8'}
    design: {screw.length: 140, head_side.material: steel, head_side.thickness: 8, point_side.material: steel,
      point_side.thickness: 8, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48, given: {middle.f_h_k: 5}}
    expect:
      values: {F_v_Rk: 2000}
      modes: {F_v_Rk: l}
  - title: Two thin outer plates on soft timber
    origin: {kind: calculation, note: 'model-written: eq. 8.12 with 2 N/mm²'}
    design: {screw.length: 140, head_side.material: steel, head_side.thickness: 4, point_side.material: steel,
      point_side.thickness: 4, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48, given: {middle.f_h_k: 2}}
    expect:
      values: {F_v_Rk: 800}
      modes: {F_v_Rk: j}
  - title: The point ends in the far plate
    origin: {kind: calculation, note: 'model-written: it cannot bear there'}
    design: {screw.length: 120, head_side.material: steel, head_side.thickness: 8, point_side.material: steel,
      point_side.thickness: 8, loads.F_ax_Ed: 0, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48, middle.a3_t: 144,
      middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48}
    expect:
      verdict: not_covered
      checks: {point_side.through_plate: not_covered}
  - title: Steel on one side of two timbers
    origin: {kind: calculation, note: 'model-written: eq. 8.7 to 8.13 presume symmetry'}
    design: {head_side.material: steel, head_side.thickness: 8, middle.material: C24, middle.species: spruce,
      middle.thickness: 80, middle.axis_angle: 90, middle.load_angle: 0, middle.per_row: 2, middle.a1: 120, middle.a2: 48,
      middle.a3_t: 144, middle.a3_c: none, middle.a4_t: none, middle.a4_c: 48}
    expect:
      verdict: not_covered
      withheld: [F_v_Rk]
  - title: Too little thread between two plates
    origin: {kind: calculation, note: 'model-written: 80 mm of thread, of which 64 lie beyond the timber'}
    design: {screw.length: 180, head_side.material: steel, head_side.thickness: 8, point_side.material: steel,
      point_side.thickness: 8, middle.material: C24, middle.species: spruce, middle.thickness: 108,
      middle.axis_angle: 90}
    expect:
      checks: {middle.holds_thread: not_covered}
