# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Insulation on rafters and façades
topic: Roof
groups:
  roof: {title: A roof or façade with battens screwed through insulation, includes: [fastening, full_case]}
  bedded_roof: {title: A roof whose battens bear on the insulation, includes: [roof, bedded_case]}
  suction: {title: Wind suction on a roof}
  parallel_roof: {title: A roof held by parallel inclined screws, includes: [bedded_roof, parallel_case]}
  alternating_roof: {title: A roof on tension and compression screws, includes: [roof, suction, spanning_case]}
  perpendicular_roof: {title: A roof held by screws square to it, includes: [bedded_roof, suction, sheared_case, pulled_case, combined_load]}

  # A combination of loads. The top level holds all loads together, and the part `permanent` the dead load alone.
  roof_case: {title: A combination of roof loads}
  full_case: {title: All loads together, includes: [roof_case]}
  dead_case: {title: The dead load alone, includes: [roof_case]}
  batten_case: {title: A batten in bending and shear, includes: [roof_case]}
  bedded_case: {title: A batten bedded on the insulation, includes: [batten_case]}
  spanning_case: {title: A batten that spans between compression screws, includes: [batten_case]}
  pulled_case: {title: A screw that holds a batten down, includes: [roof_case]}
  parallel_case: {title: Loads on parallel inclined screws, includes: [bedded_case, pulled_case]}
  sheared_case: {title: Loads on screws square to the roof, includes: [bedded_case]}

  insulation: {title: A layer of insulation}
  bearing_insulation: {title: Insulation that carries pressure, includes: [insulation]}
  roof_member: {title: A batten or a rafter, includes: [screwed_member, layout]}
  batten: {title: The batten or panel on the insulation, includes: [roof_member]}
  rafter: {title: The rafter or wall below the insulation, includes: [roof_member]}
  pulled_row: {title: A row of screws under axial load, includes: [axial_spacing]}
  sheared_row: {title: A row of screws sheared along the grain, includes: [spacing, embedment]}
  batten_hold: {title: What holds a screw in the batten, includes: [head_bearing, thread]}
  rafter_hold: {title: What holds a screw in the rafter, includes: [anchorage]}
  parallel_batten: {title: A batten held by parallel inclined screws, includes: [batten, batten_hold]}
  strut_hold: {title: A batten that a screw may pull or push, includes: [batten_hold]}
  strut: {title: One screw of a pair that stands free in the insulation}

applications:
  insulation_parallel:
    title: Insulation fixed with parallel inclined screws
    is: [parallel_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten: {title: Batten, is: [parallel_batten, pulled_row], with: {axis_angle: inclination, a1: screw_spacing}}
      insulation: {title: Insulation, is: [bearing_insulation]}
      rafter: {title: Rafter, is: [rafter, rafter_hold, pulled_row], with: {axis_angle: inclination, a1: screw_spacing}}
      permanent: {title: Dead load alone, is: [dead_case, parallel_case]}
    results: [F_ax_Rd, F_ax_Rk]
  insulation_alternating:
    title: Insulation fixed with tension and compression screws
    is: [alternating_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten: {title: Batten, is: [batten, pulled_row], with: {a1: head_spacing}}
      insulation: {title: Insulation, is: [insulation]}
      rafter: {title: Rafter, is: [rafter, pulled_row]}
      tension:
        title: Tension screw
        is: [strut]
        with:
          other_angle: compression.inclination
          direction: 1
          F_rafter_Rk: tension_rafter.F_w_Rk
          F_batten_t_Rk: tension_batten.F_hold_Rk
          F_batten_c_Rk: tension_batten.F_press_Rk
      tension_batten: {title: Tension screw in the batten, is: [strut_hold], within: batten, with: {axis_angle: tension.inclination}}
      tension_rafter: {title: Tension screw in the rafter, is: [rafter_hold], within: rafter, with: {axis_angle: tension.inclination}}
      compression:
        title: Compression screw
        is: [strut]
        with:
          other_angle: tension.inclination
          direction: -1
          F_rafter_Rk: compression_rafter.F_w_Rk
          F_batten_t_Rk: compression_batten.F_hold_Rk
          F_batten_c_Rk: compression_batten.F_press_Rk
      compression_batten:
        title: Compression screw in the batten
        is: [strut_hold]
        within: batten
        with: {axis_angle: compression.inclination}
      compression_rafter:
        title: Compression screw in the rafter
        is: [rafter_hold]
        within: rafter
        with: {axis_angle: compression.inclination}
      permanent: {title: Dead load alone, is: [dead_case, spanning_case], with: {q_span: g_perp, F_strut_Ed: abs(tension.N_g)}}
    results: [tension.F_t_Rd, compression.F_c_Rd]
  insulation_perpendicular:
    title: Insulation fixed with screws square to the roof
    is: [perpendicular_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten: {title: Batten, is: [batten, batten_hold, sheared_row], with: {axis_angle: 90}}
      insulation: {title: Insulation, is: [bearing_insulation]}
      rafter: {title: Rafter, is: [rafter, rafter_hold, sheared_row], with: {axis_angle: 90}}
      permanent: {title: Dead load alone, is: [dead_case, sheared_case]}
    results: [F_v_Rd, F_ax_Rd, F_v_Rk, F_ax_Rk]

# The bounds catch a figure typed in m, kN/m² or kPa where mm or N/mm² is meant.
rules:
  roof:
    pitch: {input: true, title: Roof pitch (90 for a façade), symbol: beta_r, unit: deg, min: 0, max: 90}
    rafter_spacing: {input: true, title: "Spacing of the rafters, and of the battens on them", symbol: e_r, unit: mm, min: 100}
    screw_spacing: {input: true, title: "Spacing of the screws, or pairs of screws, along the batten", symbol: e_s, unit: mm, min: 20}
    boarding_thickness: {input: true, title: Thickness of boarding between rafter and insulation (0 if none), symbol: t_bo, unit: mm, min: 0}
    loads.g_k:
      input: true
      title: Characteristic dead load on the battens, per area of roof
      unit: N/mm^2
      display: kN/m^2
      min: 0
      max: 0.05
    loads.s_k:
      input: true
      title: Characteristic snow load on the roof, per area in plan
      unit: N/mm^2
      display: kN/m^2
      min: 0
      max: 0.05
    loads.w_pressure_k:
      input: true
      title: Characteristic wind pressure
      unit: N/mm^2
      display: kN/m^2
      min: 0
      max: 0.05
    g_perp: {title: Design dead load across the batten, symbol: g_perp_d, unit: N/mm, display: kN/m, topic: Loads}
  suction:
    loads.w_suction_k:
      input: true
      title: Characteristic wind suction, as a positive number
      unit: N/mm^2
      display: kN/m^2
      min: 0
      max: 0.05
  bedded_roof:
    tile_batten_spacing:
      input: true
      title: Spacing of the tile battens or rails that load the batten
      symbol: e_b
      unit: mm
      min: 20
  parallel_roof:
    inclination: {input: true, title: Angle between screw axis and rafter, symbol: alpha, unit: deg, max: 90}
  alternating_roof:
    pair_distance: {input: true, title: Distance between the two heads of a pair, symbol: A, unit: mm, min: 10}
    head_spacing: {title: Least distance between two heads, symbol: a_1, unit: mm}
  insulation:
    thickness: {input: true, title: Thickness, symbol: t_HI, unit: mm, min: 5}
  bearing_insulation:
    sigma_10: {input: true, title: Compressive stress at 10 % deformation (EN 826), unit: N/mm^2, min: 0.001, max: 3}
    E: {input: true, title: Modulus of elasticity in compression, symbol: E_HI, unit: N/mm^2, min: 0.01, max: 300}
  strut:
    inclination: {input: true, title: Angle between screw axis and rafter, symbol: alpha, unit: deg, max: 90}

    # Bound by the application, and given bodies by the models
    other_angle: {title: Angle of the other screw of the pair, symbol: alpha_o, unit: deg}
    direction: {title: Sign of the force from a load down the slope, symbol: k_dir, signed: true}
    F_rafter_Rk: {title: Capacity of the thread in the rafter, unit: N}
    F_batten_t_Rk: {title: Capacity of the batten in tension, unit: N}
    F_batten_c_Rk: {title: Capacity of the batten in compression, unit: N}
    N_g: {title: Design force from the dead load (tension is positive), symbol: N_g_d, unit: N, signed: true, topic: Loads}
    F_t_Rd: {title: Design capacity in tension, unit: N, show: true, topic: Axial capacity}
    F_c_Rd: {title: Design capacity in compression, unit: N, topic: Axial capacity}
  batten_hold:
    F_hold_Rk: {title: Capacity of the batten in tension, unit: N, topic: Axial capacity}
  strut_hold:
    F_press_Rk: {title: Capacity of the batten in compression, unit: N, topic: Axial capacity}
  spanning_case:
    q_span: {title: Greatest line load across the batten, symbol: q_d, unit: N/mm, display: kN/m, topic: Batten}
    F_strut_Ed: {title: Greatest force in the tension screw, unit: N, topic: Batten}
  pulled_case:
    F_ax_Rk: {title: Axial capacity of one screw, unit: N, topic: Axial capacity}
    F_ax_Rd: {title: Design axial capacity of one screw, unit: N, topic: Axial capacity}
  sheared_case:
    F_v_Rd: {title: Design lateral capacity of one screw, unit: N, topic: Lateral capacity}
  perpendicular_roof:
    F_v_Rk: {title: Lateral capacity of one screw, unit: N, show: true, topic: Lateral capacity}
    rope_effect: {input: true, title: The rope effect is counted, type: boolean, default: true}
  batten:
    surface: {default: face}
