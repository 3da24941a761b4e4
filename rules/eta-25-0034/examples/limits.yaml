# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 1
  load_duration: medium
  application: connection
  predrilled: False
  n: 4
  screw: {product: 2fx, d: 8, length: 200, head: wafer, thread_length: 80}
  head_side: {material: C24, species: spruce, thickness: 100, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48, a3_t: 144,
    a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48, a3_t: 144,
    a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: A length that is not made
    origin: {kind: calculation, note: 'model-written: A.2 ends at 600 mm'}
    design: {screw.length: 620}
    expect:
      verdict: not_covered
      checks: {screw.catalogue: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: A thread longer than listed
    origin: {kind: calculation, note: 'model-written: A.2 ends at 100 mm'}
    design: {screw.thread_length: 110}
    expect:
      verdict: not_covered
      checks: {screw.thread_listed: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: A thread shorter than listed
    origin: {kind: calculation, note: 'model-written: A.2 starts at 32 mm'}
    design: {screw.thread_length: 30}
    expect:
      verdict: not_covered
      checks: {screw.thread_long_enough: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Carbon steel in service class 3
    origin: {kind: calculation, note: 'model-written: clause 3.5'}
    design: {service_class: 3}
    expect:
      verdict: not_covered
      checks: {screw.corrosion: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Carbon steel of 4 mm in service class 2
    origin: {kind: calculation, note: 'model-written: clause 3.5'}
    design: {screw.d: 4, screw.length: 70, screw.thread_length: 40, head_side.thickness: 30, screw.head: countersunk, service_class: 2}
    expect:
      verdict: not_covered
      checks: {screw.corrosion: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Stainless steel in service class 3
    origin: {kind: calculation, note: 'model-written: clause 3.5; k_mod = 0.65'}
    design: {screw.d: 4, screw.length: 70, screw.thread_length: 40, head_side.thickness: 30, screw.product: TS, screw.head: trim,
      service_class: 3, loads.F_v_Ed: 800}
    expect:
      verdict: pass
      values: {F_ax_Rd: 217.33}
  - title: Hardwood
    origin: {kind: calculation, note: 'model-written: clause 2'}
    design: {point_side.material: D30, point_side.species: oak, predrilled: true}
    expect:
      verdict: not_covered
      checks: {point_side.material_in_scope: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Larch without pre-drilling
    origin: {kind: calculation, note: 'model-written: clause 3.6'}
    design: {point_side.species: larch}
    expect:
      verdict: not_covered
      checks: {point_side.species_in_scope: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: 10 degrees to the grain
    origin: {kind: calculation, note: 'model-written: clause 3.6'}
    design: {point_side.axis_angle: 10}
    expect:
      verdict: not_covered
      checks: {point_side.least_angle: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Spark along the grain
    origin: {kind: calculation, note: 'model-written: clause 3.6 has no exception'}
    design: {screw.product: Spark, screw.length: 300, screw.thread_length: 150, point_side.thickness: 400, point_side.axis_angle: 0}
    expect:
      verdict: not_covered
      checks: {point_side.least_angle: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Too little penetration
    origin: {kind: calculation, note: 'model-written: 30 mm is less than 4 d'}
    design: {screw.length: 130}
    expect:
      verdict: not_covered
      checks: {point_side.least_penetration: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: The edge of LVL
    origin: {kind: calculation, note: 'model-written: clause 2'}
    design: {point_side.material: LVL, point_side.rho_k: 480, point_side.surface: edge}
    expect:
      verdict: not_covered
      checks: {point_side.square_to_veneers: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: A solid wood panel on the point side
    origin: {kind: calculation, note: 'model-written: clause 2'}
    design: {point_side.material: solid wood panel, point_side.rho_k: 400, point_side.surface: face}
    expect:
      verdict: not_covered
      checks: {point_side.solid_wood_panel: not_covered}
      withheld: [point_side.F_w_Rk, F_v_Rd]
  - title: A partial thread in compression
    origin: {kind: calculation, note: 'model-written: clause 3.4 names only WBS VG'}
    design: {loads.F_ax_Ed: -300}
    expect:
      verdict: not_covered
      checks: {compression: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: Compression at 40 degrees
    origin: {kind: calculation, note: 'model-written: clause 3.4 starts at 45 degrees'}
    design: {screw: {product: WBS VG, d: 8, length: 200, head: countersunk, thread_length: 190}, point_side.axis_angle: 40,
      loads.F_ax_Ed: -300}
    expect:
      verdict: not_covered
      checks: {compression: not_covered}
      withheld: [F_v_Rd, F_ax_Rd]
  - title: One screw
    origin: {kind: calculation, note: 'model-written: clause 3.6'}
    design: {n: 1, head_side.per_row: 1, point_side.per_row: 1}
    expect:
      verdict: fail
      checks: {screw_count: fail}
  - title: Thin timber without pre-drilling
    origin: {kind: calculation, note: 'model-written: eq. 8.18: (13 * 8 - 30) * 350 / 400'}
    design: {head_side.thickness: 40, screw.length: 140}
    expect:
      verdict: fail
      values: {head_side.t_timber_min: 64.75}
      checks: {head_side.least_thickness: fail}
  - title: Thin timber with screws 25 d apart
    origin: {kind: calculation, note: 'model-written: 30 mm, and 3 d to the unloaded edge'}
    design: {head_side.thickness: 40, screw.length: 140, head_side.a1: 200, head_side.a3_t: 200, head_side.a4_c: 24}
    expect:
      verdict: pass
      values: {head_side.t_timber_min: 30, head_side.a4_c_min: 24}
  - title: Douglas fir
    origin: {kind: calculation, note: 'model-written: 1.5 times 5 d and 12 d'}
    design: {predrilled: true, point_side.species: douglas_fir}
    expect:
      verdict: pass
      values: {point_side.a1_min: 60, point_side.a3_t_min: 144}
  - title: Less than 40 mm of thread
    origin: {kind: calculation, note: 'model-written: 4 d is enough unless a rafter is fixed'}
    design: {fixes_rafter: false,
      screw.length: 135}
    expect:
      verdict: pass
      values: {point_side.F_w_Rk: 3080}
  - title: Axial load only
    origin: {kind: calculation, note: 'model-written: Annex B: 7 d, 5 d, 10 d, 4 d'}
    design: {loads.F_v_Ed: 0, point_side.a1: 56, point_side.a4_c: 32}
    expect:
      verdict: pass
      values: {point_side.a1_min: 56, point_side.a2_min: 40, point_side.a3_c_min: 80, point_side.a4_c_min: 32}
  - title: Crossed screws through the end of a joist
    origin: {kind: calculation, note: 'model-written: 8 d, 3 d and 1.5 d in a joist of 18 d'}
    design: {point_side.a2: 60,
      screw: {product: WBS VG, d: 8, length: 260, head: countersunk, thread_length: 250}, loads.F_v_Ed: 0, inclination: 45,
      head_side.thickness: 80, head_side.axis_angle: 45, head_side.a3_t: 64, head_side.a4_c: 24, head_side.a_cross: 12,
      point_side.a4_c: 60, point_side.a_cross: 12, head_side.joist_depth: 144}
    expect:
      verdict: pass
      values: {head_side.a3_c_min: 64, head_side.a4_c_min: 24, head_side.a_cross_min: 12}
  - title: A joist that is too shallow for the closer distances
    origin: {kind: calculation, note: 'model-written: 140 mm is less than 18 d'}
    design: {screw: {product: WBS VG, d: 8, length: 260, head: countersunk, thread_length: 250}, loads.F_v_Ed: 0, inclination: 45,
      head_side.thickness: 80, head_side.axis_angle: 45, head_side.a3_t: 64, head_side.a4_c: 24, head_side.a_cross: 12,
      point_side.a_cross: 12, head_side.joist_depth: 140}
    expect:
      verdict: fail
      checks: {head_side.a3_t_distance: fail, head_side.a4_c_distance: fail}
  - title: A head on LVL
    origin: {kind: calculation, note: 'model-written: 9.4 * 20**2 * (380 / 350)**0.8'}
    design: {head_side.material: LVL, head_side.rho_k: 480}
    expect:
      values: {head_side.F_head_Rk: 4015.7}
  - title: Axial load in the edge of CLT keeps the spacing of Table B1
    origin: {kind: calculation, note: 'model-written: 10 d, not the 7 d of solid timber'}
    design: {loads.F_v_Ed: 0, point_side.material: CLT, point_side.rho_k: 385, point_side.surface: edge, point_side.width: 120,
      point_side.a1: 56}
    expect:
      verdict: fail
      values: {point_side.a1_min: 80}
      checks: {point_side.a1_spacing: fail}
  - title: A screw perpendicular to the end of a joist gets no closer distances
    origin: {kind: calculation, note: 'model-written: clause 3.6 asks for 45 degrees to the end face'}
    design: {screw: {product: WBS VG, d: 8, length: 260, head: countersunk, thread_length: 250}, loads.F_v_Ed: 0, inclination: 90,
      head_side.thickness: 80, head_side.axis_angle: 45, head_side.a3_t: 64, head_side.a4_c: 24, head_side.joist_depth: 144}
    expect:
      verdict: fail
      checks: {head_side.a3_t_distance: fail, head_side.a4_c_distance: fail}
  - title: A shank thinner than the core cannot make a small head bear
    origin: {kind: calculation, note: 'model-written: the core of WBS VG of 6 mm is 3.83 mm'}
    design: {screw: {product: WBS VG, d: 6, length: 200, head: cylinder, thread_length: 190, d_s: 3}}
    expect:
      verdict: not_covered
      checks: {screw.shank_listed: not_covered}
      withheld: [head_side.F_head_Rk, F_ax_Rd]
  - title: Shear with the head side at 20 degrees to the grain
    origin: {kind: calculation, note: 'model-written: mode f of eq. 8.6; no pull-through, so no rope effect'}
    design: {head_side.axis_angle: 20, inclination: 90, loads.F_ax_Ed: 0}
    expect:
      verdict: pass
      values: {F_v_Rk: 1978.8}
      withheld: [F_ax_Rd]
  - title: A floor on a CLT wall takes lateral load in end grain
    origin: {kind: calculation, note: 'model-written: eq. 8.6 with 20 / sqrt(8) and no rope effect'}
    design: {inclination: 90, loads.F_ax_Ed: 0, n: 2, point_side.material: CLT, point_side.rho_k: 350,
      point_side.surface: edge, point_side.width: 120, point_side.axis_angle: 0, point_side.a1: 200,
      head_side.a1: 200}
    expect:
      verdict: pass
      values: {F_v_Rk: 2024.8}
      withheld: [F_ax_Rk]
  - title: The same joint takes no axial load
    origin: {kind: calculation, note: 'model-written: the limits for withdrawal bind'}
    design: {inclination: 90, loads.F_ax_Ed: 300, n: 2, point_side.material: CLT, point_side.rho_k: 350,
      point_side.surface: edge, point_side.width: 120, point_side.axis_angle: 0, point_side.a1: 200,
      head_side.a1: 200}
    expect:
      verdict: not_covered
  - title: A narrow head does not bear on a shank that is not known
    origin: {kind: calculation, note: 'model-written: 10.5 mm is under 1.5 d'}
    design: {screw.product: WBS VG, screw.head: cylinder, screw.thread_length: 190}
    expect:
      values: {head_side.F_head_Rk: 0}
  - title: A narrow head bears on a shank that is given
    origin: {kind: calculation, note: 'model-written: 9.4 * 10.5**2, as 10.5 > 1.8 * 5.7'}
    design: {screw.product: WBS VG, screw.head: cylinder, screw.thread_length: 190, screw.d_s: 5.7}
    expect:
      values: {head_side.F_head_Rk: 1036.4}
  - title: Pre-drilled holes do not undercut Annex B in a thin member
    origin: {kind: calculation, note: 'model-written: 7 d, 5 d, 10 d and 4 d in 10 d of timber'}
    design: {predrilled: true, loads.F_v_Ed: 0, head_side.thickness: 80}
    expect:
      values: {head_side.a1_min: 56, head_side.a2_min: 40, head_side.a3_c_min: 80, head_side.a4_c_min: 32}
  - title: Pre-drilled screws 25 d apart may stand 3 d from an edge under axial load too
    origin: {kind: calculation, note: 'model-written: clause 3.6, to which Annex B points'}
    design: {predrilled: true, loads.F_v_Ed: 0, point_side.a1: 200, point_side.a3_t: 200, point_side.a4_c: 24}
    expect:
      verdict: pass
      values: {point_side.a4_c_min: 24}
  - title: The wafer head's diameter is not that of the countersunk head, whose figure is lost
    origin: {kind: calculation, note: 'model-written: 21.5 mm exceeds 12.8 / 6 * 8 = 17.07 mm'}
    design: {screw.product: WBS TT, screw.head: countersunk, screw.d_h: 21.5}
    expect:
      verdict: not_covered
      checks: {screw.head_listed: not_covered}
      withheld: [head_side.F_head_Rk]
  - title: The lost head of CPS of 5 mm has a bound too
    origin: {kind: calculation, note: 'model-written: 12.5 mm exceeds 12.8 / 6 * 5 = 10.67 mm'}
    design: {screw: {product: CPS, d: 5, length: 120, head: pan, thread_length: 60, d_h: 12.5}, head_side.thickness: 60}
    expect:
      verdict: not_covered
      checks: {screw.head_listed: not_covered}
  - title: A lateral force in the plane of a screw's lean leaves the face of CLT
    origin: {kind: calculation, note: 'model-written: clause 3.4; screw and force both follow the grain'}
    design:
      screw: {product: WBS VG, d: 8, length: 300, head: countersunk, thread_length: 290}
      inclination: 45
      head_side: {material: CLT, rho_k: 385, surface: face, axis_angle: 45, a1: 200}
      point_side: {axis_angle: 45, a1: 200}
    expect:
      verdict: not_covered
      checks: {head_side.clt_force_in_face: not_covered}
      withheld: [F_v_Rd]
  - title: A lateral force perpendicular to the lean stays in the face of CLT
    origin: {kind: calculation, note: 'model-written: 0.082 * 385 * 8**-0.3 / (2.5 * 0.5 + 0.5)'}
    design:
      screw: {product: WBS VG, d: 8, length: 300, head: countersunk, thread_length: 290}
      inclination: 45
      head_side: {material: CLT, rho_k: 385, surface: face, axis_angle: 45, a1: 200, load_angle: 90}
      point_side: {axis_angle: 45, a1: 200, load_angle: 90, a2: 60, a4_t: 80}
    expect:
      verdict: pass
      values: {head_side.f_h_k: 9.667}
  - title: A cylinder head that is pulled against steel
    origin: {kind: calculation, note: 'model-written: a head of 10.5 mm over a hole of more than 8.25 mm'}
    design: {screw: {product: WBS VG, d: 8, length: 140, head: cylinder, thread_length: 130},
      head_side.material: steel, head_side.thickness: 5}
    without: [head_side.species]
    expect:
      warnings: [head_side.narrow_head_on_steel]
