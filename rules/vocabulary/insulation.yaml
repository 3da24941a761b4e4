# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Insulation on rafters and façades
topic: Roof
groups:
  roof: {title: A roof or façade with battens screwed through insulation, includes: [fastening, full_case]}
  bedded_roof: {title: A roof whose battens bear on the insulation, includes: [roof, bedded_case]}
  suction: {title: Wind suction on a roof}
  parallel_roof: {title: A roof held by parallel inclined screws, includes: [bedded_roof, suction, parallel_case]}
  alternating_roof: {title: A roof on tension and compression screws, includes: [roof, suction, spanning_case]}
  perpendicular_roof:
    title: A roof held by screws perpendicular to it
    includes: [bedded_roof, suction, sheared_case, suction_case, combined_load]

  # A combination of loads. The top level holds all loads together, and the part `permanent` the dead load alone.
  roof_case: {title: A combination of roof loads}
  full_case: {title: All loads together, includes: [roof_case]}
  dead_case: {title: The dead load alone, includes: [roof_case]}
  batten_case: {title: A batten in bending and shear, includes: [roof_case]}
  bedded_case: {title: A batten bedded on the insulation, includes: [batten_case]}
  spanning_case: {title: A batten that spans between compression screws, includes: [batten_case]}
  pulled_case: {title: A screw that holds a batten down, includes: [roof_case]}
  parallel_case: {title: Loads on parallel inclined screws, includes: [bedded_case, pulled_case]}
  sheared_case: {title: Loads on screws perpendicular to the roof, includes: [bedded_case]}
  suction_case: {title: Wind suction on screws perpendicular to the roof, includes: [pulled_case]}
  added_screw: {title: A perpendicular screw that is added between inclined ones, includes: [full_case, suction_case]}

  insulation: {title: A layer of insulation}
  bearing_insulation: {title: Insulation that carries pressure, includes: [insulation]}
  roof_member: {title: A batten or a rafter, includes: [screwed_member, layout]}
  batten: {title: The batten or panel on the insulation, includes: [roof_member, rectangular_section]}
  rafter: {title: The rafter or wall below the insulation, includes: [roof_member]}
  pulled_row: {title: A row of screws under axial load, includes: [axial_spacing]}
  sheared_row: {title: A row of screws sheared along the grain, includes: [spacing, embedment]}
  batten_hold: {title: What holds a screw in the batten, includes: [head_bearing, thread, head_thread]}
  rafter_hold: {title: What holds a screw in the rafter, includes: [point_thread]}
  parallel_batten: {title: A batten held by parallel inclined screws, includes: [batten, batten_hold]}
  added_hold: {title: A member that may hold an added screw}
  added_batten_hold: {title: What holds an added screw in the batten, includes: [added_hold, batten_hold]}
  strut_hold: {title: A batten that a screw may pull or push, includes: [batten_hold]}
  strut: {title: One screw of a pair that stands free in the insulation}

applications:
  insulation_parallel:
    title: Insulation fixed with parallel inclined screws
    is: [parallel_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten:
        title: Batten
        is: [parallel_batten, pulled_row]
        with: {axis_angle: inclination, lean_angle: inclination, a1: least_spacing, run: batten.run_thread}
      insulation: {title: Insulation, is: [bearing_insulation]}
      rafter:
        title: Rafter
        is: [rafter, rafter_hold, pulled_row]
        with: {axis_angle: inclination, lean_angle: inclination, a1: least_spacing, run: rafter.run_thread}
      suction_screw: {title: Added screw against suction, is: [added_screw]}
      # Where no screws are added, these two parts have no wood to hold them, and so no values and no checks.
      suction_batten:
        title: Added screw in the batten
        is: [added_batten_hold]
        within: batten
        with: {axis_angle: 90, is_wood: has_added_screws and batten.is_wood, is_timber: has_added_screws and batten.is_timber}
      suction_rafter:
        title: Added screw in the rafter
        is: [added_hold, rafter_hold]
        within: rafter
        with: {axis_angle: 90, is_wood: has_added_screws and rafter.is_wood, is_timber: has_added_screws and rafter.is_timber}
      permanent: {title: Dead load alone, is: [dead_case, parallel_case]}
    results: [F_ax_Rd, F_ax_Rk, permanent.F_ax_Rd, suction_screw.F_ax_Rd]
  insulation_alternating:
    title: Insulation fixed with tension and compression screws
    is: [alternating_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten:
        title: Batten
        is: [batten, pulled_row]
        with:
          a1: head_spacing
          lean_angle: 90     # the two closest screws lean apart, so they are closest at their heads
          run: max(tension_batten.run_thread, compression_batten.run_thread)
      insulation: {title: Insulation, is: [insulation]}
      rafter:
        title: Rafter
        is: [rafter, pulled_row]
        with:
          lean_angle: flatter_angle
          run: max(tension_rafter.run_thread, compression_rafter.run_thread)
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
    title: Insulation fixed with screws perpendicular to the roof
    is: [perpendicular_roof]
    parts:
      screw: {title: Screw, is: [screw]}
      batten: {title: Batten, is: [batten, batten_hold, sheared_row], with: {axis_angle: 90}}
      insulation: {title: Insulation, is: [bearing_insulation]}
      rafter: {title: Rafter, is: [rafter, rafter_hold, sheared_row], with: {axis_angle: 90}}
      permanent: {title: Dead load alone, is: [dead_case, sheared_case]}
    results: [F_v_Rd, F_ax_Rd, F_v_Rk, F_ax_Rk]
