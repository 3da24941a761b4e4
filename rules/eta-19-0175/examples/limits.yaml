# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: connection
  service_class: 1
  load_duration: medium
  n: 1
  screw: {product: PowerFast II, d: 4, length: 60, head: countersunk, thread: full}
  head_side: {material: C24, species: spruce, thickness: 30, width: 120, axis_angle: 90, load_angle: 0, per_row: 1,
      a3_t: 150, a3_c: none, a4_t: 60, a4_c: 60}
  point_side: {material: C24, species: spruce, thickness: 100, width: 120, axis_angle: 90, load_angle: 0, per_row: 1,
      a3_t: 150, a3_c: none, a4_t: 60, a4_c: 60}
  loads: {F_v_Ed: 300, F_ax_Ed: 0}
examples:
  - title: One thread in two members of undrilled oak
    origin: {kind: calculation, note: "model-written: Table 2: 25 + 30 mm of thread against 50 mm"}
    design: {head_side: {material: D24, species: oak}, point_side: {material: D24, species: oak}}
    expect:
      verdict: not_covered
      checks: {undrilled_depth: not_covered, head_side.undrilled_depth: pass, point_side.undrilled_depth: pass}
  - title: A partial thread in two members of undrilled oak
    origin: {kind: calculation, note: "model-written: Table 2: 36 mm of thread against 50 mm"}
    design: {screw.thread: partial, head_side: {material: D24, species: oak}, point_side: {material: D24, species: oak}}
    expect:
      verdict: pass
  - title: Beech LVL with the density of softwood LVL
    origin: {kind: calculation, note: "model-written: at its real density it would need pre-drilling"}
    design: {screw.d: 5, point_side: {material: beech LVL, species: beech, rho_k: 480, surface: face}}
    expect:
      verdict: not_covered
      checks: {point_side.beech_lvl_density: not_covered}
  - title: A clamping screw in a tight hole
    origin: {kind: calculation, note: "model-written: Table A6: a second thread of 4.5 mm in a hole of less than 4.4 mm"}
    design: {screw: {head: clamping, thread: double}, head_side: {material: steel, thickness: 6}, tight_holes: true}
    without: [head_side]
    expect:
      verdict: not_covered
      checks: {clamping_in_steel: not_covered}
  - title: A clamping screw in a wide hole
    origin: {kind: calculation, note: "model-written: the plate does not restrain the head"}
    design: {screw: {head: clamping, thread: double}, head_side: {material: steel, thickness: 6}}
    without: [head_side]
    expect:
      verdict: pass
  - title: A clamping screw with a narrower head than listed
    origin: {kind: calculation, note: "model-written: Table 8: 1485 * (7 / 8)**2"}
    design: {screw: {head: clamping, thread: double, d_h: 7}}
    expect:
      values: {head_side.F_head_Rk: 1136.95}
  - title: A force out of the plane, in the edge of CLT
    origin: {kind: calculation, note: "model-written: eq. 4: 20 / sqrt(6); Table 17 asks 5 d to the loaded edge"}
    design: {screw: {d: 6, length: 160, thread: partial}, head_side.thickness: 80, inclination: 90,
        point_side: {material: CLT, rho_k: 350, surface: edge, thickness: 1000, axis_angle: 0, load_angle: 90}}
    expect:
      verdict: pass
      values: {point_side.f_h_k: 8.165, point_side.a4_t_min: 30}
      warnings: [point_side.clt_force_in_plane]
