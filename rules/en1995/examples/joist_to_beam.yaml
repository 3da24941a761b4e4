# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: joist_to_beam
  service_class: 1
  load_duration: medium
  arrangement: crossed
  n: 2
  inclination: 45
  screw: {product: GoFix X+, d: 8, length: 295}
  beam: {material: GL24h, species: spruce, width: 160, depth: 400}
  joist: {material: C24, species: spruce, width: 200, depth: 280}
  loads: {V_Ed: 12000, N_Ed: 0}
examples:
  - title: Two crossed pairs, all from above
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 20190, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5, pair_spacing: 12, spacing: 80, side_distance: 48,
         beam.end: 220, n_screws: 4, pair_offset: 0}
  - title: One crossed pair is two screws
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {n: 1, loads.V_Ed: 6000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 10819, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5, side_distance: 94}
  - title: Uplift swaps the screws and the loaded edges
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {loads.V_Ed: -9000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 20190, beam.F_90_Rd: 14404, joist.F_90_Rd: 58449, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: Tension uses up capacity, and pulls at the beam's side
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {loads.N_Ed: 4000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 17271, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5, side.F_90_Rd: 7904}
  - title: Compression uses up capacity
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {loads.N_Ed: -4000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 16190, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: A joist that rises, below the beam's top
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {joist.slope: 10, joist.drop: 30, l_joist: 160, loads.V_Ed: 8000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 18571, beam.F_90_Rd: 43330, joist.F_90_Rd: 26841, pull.start: 95.459, pull_head.l_ef: 127.5,
         pull_point.l_ef: 160, pull_point.axis_angle: 55, pull_point.a3_c: 57.441, push.start: 114.88, push_head.l_ef: 152.5,
         push_head.axis_angle: 35, push_head.a3_c: 54.749, push_point.l_ef: 135}
  - title: A joist that falls, with steeper screws
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {joist.slope: -10, inclination: 40, joist.depth: 320, loads.V_Ed: 8000}
    expect:
      verdict: pass
      values: {V_Rd: 21252, beam.F_90_Rd: 39132, joist.F_90_Rd: 30570, pull.start: 94.811, pull_head.l_ef: 140,
         pull_point.l_ef: 147.5, pull_point.axis_angle: 40, pull_point.a3_c: 48.137, push.start: 96.274,
         push_head.l_ef: 140, push_head.axis_angle: 60, push_head.a3_c: 45.689, push_point.l_ef: 147.5}
  - title: All screws start in the joist
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {pull_from: joist, joist.depth: 220, joist.drop: 30}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 20190, beam.F_90_Rd: 32526, joist.F_90_Rd: 44374, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 147.5, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: In a deep joist those screws do not cross in the joint
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {pull_from: joist, joist.depth: 320}
    expect:
      verdict: pass
      warnings: [pair_is_eccentric]
      values: {V_Rd: 20190, beam.F_90_Rd: 22423, joist.F_90_Rd: 67807, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 147.5, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: Densities of the design's own
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {beam.material: glulam, beam.rho_k: 340, beam.f_v_k: 3.5, joist.rho_k: 400}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 19727, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: Parallel screws from the beam
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {arrangement: parallel, n: 3, loads.V_Ed: 10000}
    expect:
      verdict: pass
      warnings: []
      values: {V_Rd: 15320, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, spacing: 62, side_distance: 38}
  - title: Parallel screws from the joist's underside, with tension
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {arrangement: parallel, pull_from: joist, loads.V_Ed: 8000, loads.N_Ed: 2000}
    expect:
      verdict: pass
      warnings: [closed_by_V]
      values: {V_Rd: 10095, beam.F_90_Rd: 26882, joist.F_90_Rd: 58449, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 147.5}
  - title: Too much load on the screws
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {loads.V_Ed: 30000}
    expect:
      verdict: fail
      checks: {pull.tension: fail, push.compression: fail}
      values: {V_Rd: 20190, beam.F_90_Rd: 45105, joist.F_90_Rd: 32445, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: Parallel screws under uplift
    origin: {kind: calculation, note: "model-written: uplift pushes them"}
    design: {arrangement: parallel, loads.V_Ed: -2000}
    expect:
      verdict: fail
      checks: {screws_pull: fail}
      values: {V_Rd: 0, V_Rk: 0}
  - title: Tension opens a joint of parallel screws
    origin: {kind: calculation, note: "model-written: the contact force is V tan 45 = 3000"}
    design: {arrangement: parallel, loads.V_Ed: 3000, loads.N_Ed: 3100}
    expect:
      verdict: fail
      checks: {joint_stays_closed: fail}
  - title: Compression crushes the beam's side
    origin: {kind: calculation, note: "model-written: (5000 + 90000) / (200 * 280 * 0.8 * 2.5 / 1.25)"}
    design: {arrangement: parallel, loads.V_Ed: 5000, loads.N_Ed: -90000}
    expect:
      verdict: fail
      checks: {end_bearing: fail}
      utilisation: 1.0603
  - title: Screws at the top of a very deep joist
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {joist.depth: 800}
    expect:
      verdict: pass
      warnings: [joist.near_loaded_edge]
      values: {V_Rd: 20190, beam.F_90_Rd: 45105, joist.F_90_Rd: 24029, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: A single screw
    origin: {kind: calculation, note: "model-written: the approval asks for two"}
    design: {arrangement: parallel, n: 1, loads.V_Ed: 3000}
    expect:
      verdict: fail
      checks: {pull.screw_count: fail}
      values: {side_distance: 100}
  - title: A joist that hangs low splits the beam
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {pull_from: joist, arrangement: parallel, n: 4, joist.depth: 200, joist.drop: 250, loads.V_Ed: 17000}
    expect:
      verdict: fail
      checks: {beam.splitting: fail}
      values: {V_Rd: 18838, beam.F_90_Rd: 10822, joist.F_90_Rd: 39665, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 147.5}
  - title: A beam that ends beside the joist cannot carry half the force to that side
    origin: {kind: calculation, note: "model-written: there is no room for a support"}
    design: {beam.shear_share: 0.5, beam.end: 200}
    expect:
      warnings: [beam.shared_at_end]
  - title: The same holds for an end that lies just where the default would put it
    origin: {kind: calculation, note: "model-written: 200 / 2 + 15 * 8"}
    design: {beam.shear_share: 0.5, beam.end: 220}
    expect:
      warnings: [beam.shared_at_end]
  - title: A beam that runs on may carry half the force to each side
    origin: {kind: calculation, note: "model-written: it has no end near the joist"}
    design: {beam.shear_share: 0.5, beam.end: none}
    expect:
      warnings: []
  - title: Half the force goes to each side of the beam
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {pull_from: joist, arrangement: parallel, n: 4, joist.depth: 200, joist.drop: 250, loads.V_Ed: 17000, beam.shear_share: 0.5}
    expect:
      checks: {beam.splitting: pass}
      values: {V_Rd: 18838, beam.F_90_Rd: 10822, joist.F_90_Rd: 39665, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 147.5}
  - title: A deep and narrow joist splits below the screws
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {joist.width: 64, joist.depth: 600, n: 1, loads.V_Ed: 9000}
    expect:
      verdict: fail
      checks: {joist.splitting: fail}
      values: {V_Rd: 10819, beam.F_90_Rd: 45105, joist.F_90_Rd: 8021.2, pull.start: 104.3, pull_head.l_ef: 140,
         pull_point.l_ef: 147.5, pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140,
         push_head.axis_angle: 45, push_head.a3_c: 49.497, push_point.l_ef: 147.5}
  - title: Tension splits the beam's side
    origin: {kind: calculation, note: "model-written: 0.8 / 1.3 * 14 * 104.3 * sqrt(52.15 / (1 - 52.15 / 160)) = 7904"}
    design: {loads.V_Ed: 0, loads.N_Ed: 12000}
    expect:
      verdict: fail
      checks: {side.splitting: fail}
  - title: The joist's own shear strength
    origin: {kind: calculation, note: "model-written: 0.67 * 200 * 280 / 1.5 * 4 * 0.8 / 1.3"}
    design: {loads.V_Ed: 70000}
    expect:
      verdict: fail
      checks: {joist.shear: fail}
      values: {joist.V_section_Rd: 61571}
  - title: The points come too close to the joist's underside
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {joist.depth: 220}
    expect:
      verdict: fail
      checks: {pull_point.point_inside_depth: fail}
      values: {V_Rd: 20190, beam.F_90_Rd: 45105, joist.F_90_Rd: 40099, pull.start: 104.3, pull_head.l_ef: 140, pull_point.l_ef: 147.5,
         pull_point.axis_angle: 45, pull_point.a3_c: 52.149, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 147.5, pull_point.point_cover: 11.4}
  - title: The points leave the beam's far side
    origin: {kind: calculation, note: "model-written: the joint built in three dimensions"}
    design: {pull_from: joist, joist.depth: 220, beam.width: 90}
    expect:
      verdict: fail
      checks: {push_point.point_inside_width: fail, pull_point.point_inside_width: fail}
      values: {V_Rd: 19809, beam.F_90_Rd: 33468, joist.F_90_Rd: 44374, pull.start: 104.3, pull_head.l_ef: 140, pull_head.axis_angle: 45,
         pull_head.a3_c: 49.497, pull_point.l_ef: 127.28, push.start: 104.3, push_head.l_ef: 140, push_head.axis_angle: 45,
         push_head.a3_c: 49.497, push_point.l_ef: 127.28}
  - title: The heads would lie beyond the beam's top
    origin: {kind: calculation, note: "model-written: the screws start 104 mm from the joint"}
    design: {beam.width: 100}
    expect:
      verdict: not_covered
      checks: {pull.starts_on_beam: not_covered}
  - title: The screws miss a joist that lies too low
    origin: {kind: calculation, note: "model-written: they cross the joint 104 mm below the beam's top"}
    design: {joist.drop: 120}
    expect:
      verdict: not_covered
      checks: {pull_point.crosses_the_joint: not_covered}
  - title: Too many pairs for the joist's width
    origin: {kind: calculation, note: "model-written: 4 * 12 + 3 * 40 + 2 * 24"}
    design: {n: 4}
    expect:
      verdict: fail
      checks: {pull_point.width_fits: fail, pull_point.a4_c_distance: fail}
      values: {pull_point.width_needed: 216}
  - title: Spacings of the design's own that are too close
    origin: {kind: calculation, note: "model-written: 5 d along the beam's grain, and 1.5 d within a pair"}
    design: {spacing: 30, pair_spacing: 10}
    expect:
      verdict: fail
      checks: {pull_head.a1_spacing: fail, push_head.crossing_spacing: fail}
  - title: The joist lies at the beam's very end
    origin: {kind: calculation, note: "model-written: 100 - (110 + 2 * 12) / 2 = 33 is less than 5 d"}
    design: {beam.end: 100, spacing: 110}
    expect:
      verdict: fail
      checks: {pull_head.a3_c_distance: fail}
      values: {pull_head.a3_c: 33}
  - title: The joist would overhang the beam's end
    origin: {kind: calculation, note: "model-written: half its width is 100"}
    design: {beam.end: 90}
    expect:
      impossible: [joist_is_on_beam]
  - title: The screws would end in the joist
    origin: {kind: calculation, note: "model-written: they are 295 long"}
    design: {l_joist: 300}
    expect:
      impossible: [reaches_beam]
  - title: Screws that are too flat
    origin: {kind: calculation, note: "model-written: 30 to 60 degrees are covered"}
    design: {inclination: 70}
    expect:
      verdict: not_covered
      checks: {inclination_range: not_covered}
  - title: Screws along the grain of a steep joist
    origin: {kind: calculation, note: "model-written: the pushing screw rises at 40 degrees, and the joist at 45"}
    design: {inclination: 50, joist.slope: 45}
    expect:
      verdict: not_covered
      checks: {push.enters_joist: not_covered}
  - title: A beam of LVL has no rule for splitting
    origin: {kind: calculation, note: "model-written: eq. 8.4 is for softwood"}
    design: {beam.material: LVL, beam.rho_k: 480}
    expect:
      verdict: not_covered
      checks: {beam.softwood_only: not_covered}
  - title: Screws that lie far apart in height split the timber between them
    origin:
      kind: calculation
      note: >-
        model-written: eq. 8.4 with half of V. In the joist b = 200 and h_e = 104.3; in the beam b = 104.3 and h_e = 208.6
    design: {pull_from: joist, joist.depth: 800, beam.depth: 800, loads.V_Ed: 40000}
    expect:
      verdict: fail
      checks: {joist.splitting: pass, joist.splitting_in_pair: fail, beam.splitting: pass, beam.splitting_in_pair: fail}
      values: {joist.F_90_nearer_Rd: 18870, beam.F_90_nearer_Rd: 15095}
  - title: The same screws under a load that the nearer ones can pass on
    origin: {kind: calculation, note: "model-written: 6 kN against 18870 and 15095 N"}
    design: {pull_from: joist, joist.depth: 800, beam.depth: 800}
    expect:
      verdict: pass
      checks: {joist.splitting_in_pair: pass, beam.splitting_in_pair: pass}
  - title: Steep screws start too near the beam's side
    origin: {kind: calculation, note: "model-written: (90 - 7.5) / 2 * sin 30 is less than 3 d"}
    design: {arrangement: parallel, inclination: 30, l_joist: 205, loads.V_Ed: 5000}
    expect:
      verdict: fail
      checks: {pull_head.a4_c_distance: fail}
      values: {pull_head.a4_c: 20.625}
  - title: The screws pass below a shallow joist
    origin: {kind: calculation, note: "model-written: they cross the joint 104 mm below the top"}
    design: {joist.depth: 100}
    expect:
      verdict: not_covered
      checks: {pull_point.crosses_the_joint: not_covered}
